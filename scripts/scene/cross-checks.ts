import { type Attributes, checksOf, settingsFrom } from '../core/attributes';
import { quote } from '../core/nearest-name';
import type { Path, Refuse } from './merge';
import { type Data, fieldsOf, mergesByName, type Rule, ruleFor } from './rules';
import type { Scene, SceneEntity } from './scene-format';

/** A check may give only what follows the value's name: "must be above the water". */
function asSentence({ path, cause }: { path: string; cause: string }): string {
  if (!cause.startsWith('must ')) return cause;
  return `${quote(path.replace(/.*\.(?=\D)/, ''))} ${cause.replace(/\.?$/, '.')}`;
}

/** Runs the checks that declarations carry, at every depth of a value whose gaps are filled. */
export function runDeclaredChecks(rule: Rule, value: unknown, path: Path, refuse: Refuse): void {
  if (rule.kind === 'list') {
    for (const [index, item] of (value as Data[]).entries()) {
      runDeclaredChecks(rule.item, item, [...path, mergesByName(rule) ? String(item.name) : index], refuse);
    }
    return;
  }
  const fields = fieldsOf(rule);
  if (!fields && rule.kind !== 'map') return;
  for (const check of checksOf(fields ?? {})) {
    const given = Object.entries(fields ?? {}).filter(([name]) => name in (value as Data));
    const objection = check(settingsFrom(Object.fromEntries(given) as Attributes, value as Data));
    if (objection) refuse([...path, ...objection.path.split('.')], asSentence(objection), objection.severity);
  }
  for (const [name, inner] of Object.entries(value as Data)) {
    const field = ruleFor(rule, name);
    if (field && inner !== null) runDeclaredChecks(field, inner, [...path, name], refuse);
  }
}

export function enabledEntities({ entities }: Scene): SceneEntity[] {
  const isOn = ({ enabled, parent }: SceneEntity): boolean => enabled && (parent === null || isOn(entities[parent]));
  return Object.values(entities).filter(isOn);
}

export function hasCamera(scene: Scene): boolean {
  return enabledEntities(scene).some(({ components }) => components.camera?.enabled);
}

/**
 * Someone who means to change an inherited script, and names the wrong entity, gets a second copy of it: two lands,
 * or two skies. `isInherited` tells whether an entity's script came from a scene that this one extends.
 */
export function refuseSecondCopies(
  scene: Scene,
  names: readonly string[],
  isInherited: (id: string, script: string) => boolean,
  refuse: Refuse,
): void {
  const entities = enabledEntities(scene).filter(({ components }) => components.script?.enabled);
  for (const name of names) {
    const ids = entities
      .filter(({ components }) => components.script?.scripts[name]?.enabled)
      .map((entity) => entity.resource_id);
    const inherited = ids.filter((id) => isInherited(id, name));
    if (inherited.length !== 1) continue;
    for (const id of ids.filter((other) => other !== inherited[0])) {
      const cause = `${quote(name)} already runs on the entity ${quote(inherited[0])}. Change it there, or remove it from there.`;
      refuse(['entities', id, 'components', 'script', 'scripts', name], cause);
    }
  }
}
