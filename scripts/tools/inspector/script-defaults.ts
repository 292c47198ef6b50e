import { type AppBase, Asset, Entity } from 'playcanvas';
import { ruleOf } from '../../app/attribute-rules';
import { KNOWN_SCRIPTS } from '../../app/known-scripts';
import { isScriptType } from '../../app/own-scripts';
import { entityWithId } from '../../engine/internals/hierarchy';
import type { Path } from '../../scene/merge';
import { type Data, fieldsOf, filled, type Rule } from '../../scene/rules';

/** A script's value as a scene file would write it. */
function written(rule: Rule, value: unknown): unknown {
  if (value === null || value === undefined) return undefined;
  if (value instanceof Entity) return value.guid;
  if (value instanceof Asset) return value.name;
  if (rule.kind === 'vector') return (value as { toArray?(): number[] }).toArray?.();
  if (rule.kind === 'list') return Array.from(value as unknown[], (item) => written(rule.item, item));
  const fields = fieldsOf(rule);
  if (!fields) return typeof value === 'object' ? undefined : value;
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, written(field, (value as Data)[name])]),
  );
}

/** What an attribute of a user's script is while the scene leaves it out. `path` may lead on inside it. */
export function scriptDefault(app: AppBase, path: Path): unknown {
  const [, id, , , , script, , name, ...inside] = path.map(String);
  const own = KNOWN_SCRIPTS.own.find(({ sceneName }) => sceneName === script);
  const attribute = own?.schema[name];
  if (!own || !attribute) return undefined;
  if (isScriptType(own.type)) return inside.length === 0 ? attribute.default : undefined;
  // The parser cannot read a default that is a list, or that is worked out, so the script itself is asked.
  const running = entityWithId(app, id)?.script?.get(script) as unknown as Data | undefined;
  const rule = ruleOf(attribute);
  const value = filled(rule, written(rule, running?.[name]));
  return inside.reduce((inner, key) => (inner as Data | undefined)?.[key], value);
}
