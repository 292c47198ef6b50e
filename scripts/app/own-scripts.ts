import { ScriptType } from 'playcanvas';
import type { ComponentType } from '../core/component';
import type { Rule, Rules, ScriptDeclaration } from '../scene/rules';

export interface OwnScript extends ScriptDeclaration {
  readonly type: typeof ScriptType;
}

interface EngineAttribute {
  type: string;
  array?: boolean;
  default?: unknown;
  min?: number;
  max?: number;
  enum?: Record<string, unknown>[];
  description?: string;
}

/** Scripts that were made known with `createScript` or `registerScript`, with the name given there. */
export const announcedScripts = new Map<typeof ScriptType, string | undefined>();

/** The reader's rule for an attribute that was declared the engine's way. Its default is left to the engine. */
function ruleOf({ type, array, min, max, enum: options, description = '' }: EngineAttribute): Rule {
  const common = { description, default: undefined };
  if (array) return { ...common, kind: 'anything' };
  const limits = [min ?? -Number.MAX_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER] as const;
  if (type === 'number') return { ...common, kind: 'number', limits, unit: '', whole: false };
  if (type === 'boolean') return { ...common, kind: 'flag' };
  if (type === 'rgb') return { ...common, kind: 'colour' };
  if (type === 'string' && options) return { ...common, kind: 'choice', options: options.flatMap(Object.values) };
  if (type === 'string') return { ...common, kind: 'text' };
  const length = Number(/^vec(\d)$/.exec(type)?.[1]);
  return length
    ? { ...common, kind: 'vector', lengths: [length, length], limits, unit: '' }
    : { ...common, kind: 'anything' };
}

function declarationsOf(type: typeof ScriptType): Rules {
  const { index } = type.attributes as unknown as { index: Record<string, EngineAttribute> };
  return Object.fromEntries(Object.entries(index).map(([name, attribute]) => [name, ruleOf(attribute)]));
}

function camelCase(name: string): string {
  return name.replace(/[-_ .]+(.)/g, (_, letter) => letter.toUpperCase()).replace(/^./, (first) => first.toLowerCase());
}

/** One name may be given without its list. */
const namesIn = (declared: unknown): string[] => [declared ?? []].flat().map(String);

/** The scripts in the user's files. One that gives itself no name is called after its export, or else its file. */
export function findOwnScripts(modules: readonly { file: string; exports: Record<string, unknown> }[]): OwnScript[] {
  const names = new Map(announcedScripts);
  for (const { file, exports } of modules) {
    for (const [exported, value] of Object.entries(exports)) {
      if (typeof value !== 'function' || !(value.prototype instanceof ScriptType)) continue;
      const type = value as typeof ScriptType;
      const fallback = camelCase(exported === 'default' ? file.replace(/\.\w+$/, '') : exported);
      names.set(type, names.get(type) ?? (type as Partial<ComponentType>).sceneName ?? type.scriptName ?? fallback);
    }
  }
  return [...names].map(([type, name]) => ({
    type,
    sceneName: name ?? type.scriptName ?? camelCase(type.name),
    declared: (type as Partial<ComponentType>).declared ?? declarationsOf(type),
    runsAfter: namesIn((type as Partial<ScriptDeclaration>).runsAfter),
    runsBefore: namesIn((type as Partial<ScriptDeclaration>).runsBefore),
  }));
}
