// What a user's own script gets for 'playcanvas'. Its scripts load before there is an app to register them with.
import { ScriptType } from 'playcanvas';
import { announcedScripts } from './own-scripts';

export * from 'playcanvas';

export function registerScript(type: typeof ScriptType, name?: string): void {
  announcedScripts.set(type, name);
}

export function createScript(name: string): typeof ScriptType {
  const type = class extends ScriptType {};
  registerScript(type, name);
  return type;
}
