// Every module of the library imports this, which is what lets our scripts run in an app with no stage attached.
import type { Attribute } from '../../core/attributes';
import { type ComponentType, declareAttributes, supportGuests } from '../../core/component';
import { checkAttributes } from './given-attributes';
import { Guest } from './guest';

supportGuests({
  check(type, { app, attributes = {} }) {
    if (app.graphicsDevice.isWebGPU)
      throw new Error(`${type.sceneName} needs a WebGL 2 device, and this app draws with WebGPU.`);
    checkAttributes(type.declared, attributes, type.sceneName);
  },
  stageFor(script) {
    const type = script.constructor as ComponentType;
    declareAttributes(type);
    // The engine finds a clone's scripts by their names.
    if (!script.app.scripts.has(type.scriptName ?? type.sceneName)) script.app.scripts.add(type);
    const guest = Guest.of(script.app);
    guest.admit(script);
    return guest.stage;
  },
});

/**
 * Readies a script for `entity.script.create` and `registerScript`, in a build that may rename its class. `defaults`
 * take the place of those that it declares.
 */
export function offerScript(type: ComponentType, defaults: Record<string, unknown> = {}): void {
  for (const [name, value] of Object.entries(defaults)) (type.declared[name] as Attribute).default = value;
  declareAttributes(type);
  type.scriptName = type.sceneName;
}
