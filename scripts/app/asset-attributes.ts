import type { AppBase } from 'playcanvas';
import { filePath } from '../scene/named-files';
import type { Data } from '../scene/rules';
import type { SceneEntity } from '../scene/scene-format';
import type { EngineAttribute } from './attribute-rules';
import { KNOWN_SCRIPTS } from './known-scripts';

function resolved(app: AppBase, attribute: EngineAttribute | undefined, value: unknown): unknown {
  if (!attribute || !value) return value;
  if (attribute.array && Array.isArray(value))
    return value.map((item) => resolved(app, { ...attribute, array: false }, item));
  if (attribute.type === 'asset' && typeof value === 'string') return app.assets.find(filePath(value));
  return attribute.schema
    ? resolvedAll(app, (name) => attribute.schema?.find((field) => field.name === name), value as Data)
    : value;
}

function resolvedAll(app: AppBase, attributeOf: (name: string) => EngineAttribute | undefined, values: Data): Data {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, resolved(app, attributeOf(name), value)]),
  );
}

/** A script's attributes as the engine takes them. A scene names an asset by its path, which the engine does not know. */
export function withAssets(app: AppBase, script: string, attributes: Data): Data {
  const own = KNOWN_SCRIPTS.own.find(({ sceneName }) => sceneName === script);
  return own ? resolvedAll(app, (name) => own.schema[name], attributes) : attributes;
}

/** The same for all of an entity's scripts. */
export function entityWithAssets(app: AppBase, entity: SceneEntity): SceneEntity {
  const { script } = entity.components;
  if (!script) return entity;
  const scripts = Object.entries(script.scripts).map(([name, one]) => [
    name,
    { ...one, attributes: withAssets(app, name, one.attributes) },
  ]);
  return {
    ...entity,
    components: { ...entity.components, script: { ...script, scripts: Object.fromEntries(scripts) } },
  };
}
