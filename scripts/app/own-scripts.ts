import { Script, ScriptType } from 'playcanvas';
import type { ScriptDeclaration } from '../scene/rules';
import { addedRules, type EngineAttributes, parsedRules } from './attribute-rules';

export interface OwnScript extends ScriptDeclaration {
  readonly type: typeof Script;
  /** Its attributes in the engine's terms. A component has none until it is registered. */
  readonly schema: EngineAttributes;
}

export interface OwnModule {
  file: string;
  exports: Record<string, unknown>;
  /** By an ESM script's name, what PlayCanvas's parser read in its comments. */
  parsed?: Record<string, EngineAttributes>;
}

/** Scripts that were made known with `createScript` or `registerScript`, with the name given there. */
export const announcedScripts = new Map<typeof Script, string | undefined>();

export const isScriptType = (type: typeof Script): type is typeof ScriptType => type.prototype instanceof ScriptType;

function camelCase(name: string): string {
  return name.replace(/[-_ .]+(.)/g, (_, letter) => letter.toUpperCase()).replace(/^./, (first) => first.toLowerCase());
}

/** One name may be given without its list. */
const namesIn = (declared: unknown): string[] => [declared ?? []].flat().map(String);

/** What the parser calls a script with no `scriptName`. A default export goes by its class, which minifying renames. */
function parsedNameOf(exported: string, { exports, parsed = {} }: OwnModule): string {
  const lowered = (name: string): string => name[0].toLowerCase() + name.slice(1);
  if (exported !== 'default') return lowered(exported);
  const taken = Object.entries(exports).flatMap(([name, value]) => [
    lowered(name),
    (value as typeof Script)?.scriptName,
  ]);
  return Object.keys(parsed).find((name) => !taken.includes(name)) ?? '';
}

/** The scripts in the user's files. One that gives itself no name is called after its export, or else its file. */
export function findOwnScripts(modules: readonly OwnModule[]): OwnScript[] {
  const names = new Map(announcedScripts);
  const schemas = new Map<typeof Script, EngineAttributes | undefined>();
  for (const module of modules) {
    const { file, exports, parsed = {} } = module;
    for (const [exported, value] of Object.entries(exports)) {
      if (typeof value !== 'function' || !(value.prototype instanceof Script)) continue;
      const type = value as typeof Script;
      // The engine does not let an ESM script inherit its name.
      const given =
        isScriptType(type) || type.scriptName !== Object.getPrototypeOf(type).scriptName ? type.scriptName : undefined;
      const fallback = camelCase(exported === 'default' ? file.replace(/\.\w+$/, '') : exported);
      names.set(type, names.get(type) ?? (type as Partial<ScriptDeclaration>).sceneName ?? given ?? fallback);
      schemas.set(type, schemas.get(type) ?? parsed[given ?? ''] ?? parsed[parsedNameOf(exported, module)]);
    }
  }
  return [...names].map(([type, name]) => {
    const { declared, runsAfter, runsBefore } = type as Partial<ScriptDeclaration>;
    const schema = isScriptType(type)
      ? (type.attributes as unknown as { index: EngineAttributes }).index
      : (schemas.get(type) ?? {});
    return {
      type,
      schema,
      sceneName: name ?? type.scriptName ?? camelCase(type.name),
      declared: isScriptType(type) ? (declared ?? addedRules(schema)) : parsedRules(schema),
      runsAfter: namesIn(runsAfter),
      runsBefore: namesIn(runsBefore),
    };
  });
}
