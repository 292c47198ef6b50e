import { type AppBase, registerScript, type ScriptType } from 'playcanvas';
import { type ComponentType, declareAttributes } from '../core/component';
import { KNOWN_SCRIPTS } from './known-scripts';
import { isScriptType, type OwnScript } from './own-scripts';

const METHODS = ['initialize', 'postInitialize', 'update', 'postUpdate'] as const;

type Methods = Partial<Record<(typeof METHODS)[number], (this: ScriptType, dt?: number) => void>>;
type OnFault = (script: ScriptType, error: Error) => void;

/** The engine lets an exception in one script end the whole frame, before anything is drawn. */
function guard(prototype: Methods, name: string, onFault: OnFault): void {
  const fault = (script: ScriptType, method: string, cause: unknown): void => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    onFault(script, new Error(`The script "${name}" failed in ${method}: ${reason}`, { cause }));
  };
  for (const method of METHODS) {
    const run = prototype[method];
    if (!run) continue;
    prototype[method] = function (dt) {
      try {
        run.call(this, dt);
      } catch (cause) {
        fault(this, method, cause);
      }
    };
  }
}

const guarded = new WeakSet<object>();

/** Makes a script known to the app under its name in scene files. */
export function register(
  app: AppBase,
  { type, sceneName, schema }: Omit<OwnScript, 'declared'>,
  onFault: OnFault,
): void {
  if (!isScriptType(type)) app.scripts.addSchema(sceneName, { attributes: schema } as never);
  else if ('declared' in type) declareAttributes(type as unknown as ComponentType);
  // One that is put back after a broken save has its guard already.
  if (!guarded.has(type)) guard(type.prototype as Methods, sceneName, onFault);
  guarded.add(type);
  registerScript(type as typeof ScriptType, sceneName, app);
}

/** Registers the shipped scripts and the user's own. */
export function registerScripts(app: AppBase, onFault: OnFault): void {
  const shipped = KNOWN_SCRIPTS.shipped.map((type) => ({
    type: type as unknown as typeof ScriptType,
    sceneName: type.sceneName,
    schema: {},
  }));
  for (const script of [...shipped, ...KNOWN_SCRIPTS.own]) register(app, script, onFault);
}
