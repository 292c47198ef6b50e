// Changes that add or remove a whole entity.
import { type Change, isSame, isWholeEntity } from '../../scene/edit-scene';
import { type Data, filled, type Rule } from '../../scene/rules';
import type { Scene, SceneEntity } from '../../scene/scene-format';
import { ruleAt, valueAt } from '../../scene/scene-paths';
import { subtree } from './entity-plan';

/** An entity and all under it, which is what a removal takes away. Their order is no part of that. */
export function familyOf(scene: Scene, id: string): unknown[] {
  return subtree(scene, id)
    .sort()
    .map((one) => ({ ...scene.entities[one], children: undefined }));
}

/** Whether a value that has been read has all that was `written`. Reading fills in the rest. */
export function isWrittenAs(read: unknown, written: unknown): boolean {
  if (!(written instanceof Object) || Array.isArray(written)) return isSame(read, written);
  return Object.entries(written).every(([name, part]) => isWrittenAs((read as Data | undefined)?.[name], part));
}

export function freshId(name: string, taken: readonly string[]): string {
  const used = new Set(taken);
  let count = 1;
  while (used.has(`${name} ${count}`)) count++;
  return `${name} ${count}`;
}

/** Gives another id to each new entity whose own the files have used meanwhile for something else, so that both stay. */
export function makeWayFor(saved: Scene, takenIds: readonly string[], changes: Change[]): Change[] {
  const renamed = new Map<unknown, string>();
  return changes.map((change) => {
    if (!isWholeEntity(change.path) || !change.value) return change;
    const id = String(change.path[1]);
    const { parent } = change.value as Data;
    const value = renamed.has(parent) ? { ...change.value, parent: renamed.get(parent) } : change.value;
    const theirs = valueAt(saved, change.path);
    if (theirs === undefined ? takenIds.includes(id) : !isWrittenAs(theirs, value)) {
      const taken = [
        ...takenIds,
        ...subtree(saved),
        ...changes.map(({ path }) => String(path[1])),
        ...renamed.values(),
      ];
      renamed.set(id, freshId(id.replace(/ \d+$/, ''), taken));
    }
    return { path: ['entities', renamed.get(id) ?? id], value };
  });
}

/** The scene with an entity added, complete as if it had been read, or removed. */
export function withEntityChange(scene: Scene, { path, value }: Change, format: Rule): Scene {
  const id = String(path[1]);
  const entities = { ...scene.entities };
  const relink = (parent: string | null, change: (children: string[]) => string[]): void => {
    const holder = parent !== null && entities[parent];
    if (holder) entities[parent] = { ...holder, children: change(holder.children) };
  };
  if (value) {
    const entity = filled(ruleAt(format, path) as Rule, value) as SceneEntity;
    const { script } = entity.components;
    if (script) script.order = Object.keys(script.scripts);
    entities[id] = { ...entity, name: id, resource_id: id, parent: entity.parent ?? subtree(scene)[0] };
    relink(entities[id].parent, (children) => [...children, id]);
  } else if (Object.hasOwn(entities, id)) {
    relink(entities[id].parent, (children) => children.filter((child) => child !== id));
    for (const gone of subtree(scene, id)) delete entities[gone];
  }
  return { ...scene, entities };
}
