import type { Node } from 'jsonc-parser';
import { rewriteText } from './encode-text';
import type { Path } from './merge';
import { Problems } from './problems';
import { type Data, filled, type Rule } from './rules';
import { childNamed, SceneFile } from './scene-file';
import type { Scene } from './scene-format';
import { memberOf, ruleAt, valueAt, withValue } from './scene-paths';
import { appendMember, applySplices, dropItem, insertItem, replaceValue, type Splice } from './splices';

/** A new value for one place in a scene. The path enters a list only by an item's `name`: others change whole. */
export interface Change {
  path: Path;
  /** For a whole entity, it is a new one as a file would write it, or null to remove the one that is there. */
  value: unknown;
  /** What stood there when the change was made. */
  base?: unknown;
  /** For a list, the index in `base` of each item, or null for a new one. Left out, each has kept its index. */
  origins?: (number | null)[];
}

export const isWholeEntity = (path: Path): boolean => path.length === 2 && path[0] === 'entities';

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function originsOf({ base, value, origins }: Omit<Change, 'path'>): (number | null)[] {
  const length = Array.isArray(base) ? base.length : 0;
  return origins ?? (Array.isArray(value) ? value.map((_, index) => (index < length ? index : null)) : []);
}

/** `value` as a person would write it, without its defaults. A group's first field stays, as it says what this is. */
function brief(rule: Rule | undefined, value: unknown): unknown {
  if (rule?.kind === 'list') return (value as unknown[]).map((item) => brief(rule.item, item));
  if (rule?.kind !== 'group') return value;
  const told = Object.entries(rule.fields).filter(
    ([name, field], index) => index === 0 || !isSame((value as Data)[name], filled(field, undefined)),
  );
  return Object.fromEntries(told.map(([name, field]) => [name, brief(field, (value as Data)[name])]));
}

/** The least that a file must say to set `value` below `resolved`. Only a file that extends can change one item. */
function branch(rule: Rule | undefined, resolved: unknown, path: Path, value: unknown, extending: boolean): unknown {
  const [name, ...rest] = path;
  if (name === undefined) return brief(rule, value);
  if (Array.isArray(resolved) && !extending) return brief(rule, withValue(resolved, path, value));
  const inner = branch(ruleAt(rule, [name]), memberOf(resolved, name), rest, value, extending);
  return Array.isArray(resolved) ? [{ name, ...(inner as Data) }] : { [name]: inner };
}

function parse(text: string): Node {
  const { root } = new SceneFile('', new TextEncoder().encode(text), new Problems());
  if (!root) throw new Error('The scene cannot be edited until its syntax is right.');
  return root;
}

/** Goes down `path` for as long as the file has the objects and lists on the way. */
function descend(root: Node, path: Path): { node: Node; depth: number } {
  let node = root;
  for (const [depth, name] of path.entries()) {
    const next =
      node.type !== 'array'
        ? childNamed(node, String(name))
        : typeof name === 'number'
          ? node.children?.[name]
          : node.children?.findLast((item) => childNamed(item, 'name')?.value === name);
    if (!next) return { node, depth };
    node = next;
  }
  return { node, depth: path.length };
}

function setValue(text: string, format: Rule, scene: Scene, { path, value }: Change): Splice[] {
  const root = parse(text);
  const { node, depth } = descend(root, path);
  const extending = childNamed(root, 'extends')?.type === 'string';
  const reached = path.slice(0, depth);
  const missing = branch(ruleAt(format, reached), valueAt(scene, reached), path.slice(depth), value, extending);
  if (depth === path.length || node.type === 'null') return replaceValue(node, missing);
  if (node.type === 'array') return appendMember(text, node, undefined, (missing as Data[])[0]);
  return appendMember(text, node, String(path[depth]), (missing as Data)[path[depth]]);
}

/** Where the file spells a list out, only the parts that differ are touched, so that the comments among them stay. */
function patch(text: string, format: Rule, change: Change): string {
  const { path, base, value } = change;
  if (isSame(base, value)) return text;
  const { node, depth } = descend(parse(text), path);
  if (node.type === 'array' && depth === path.length && Array.isArray(base) && Array.isArray(value)) {
    return patchList(text, format, change);
  }
  const written = brief(ruleAt(format, path), value);
  if (depth < path.length) return applySplices(text, appendMember(text, node, String(path[depth]), written));
  if (node.type !== 'object' || typeof value !== 'object') return applySplices(text, replaceValue(node, written));
  return Object.entries(value as Data).reduce(
    (edited, [name, member]) =>
      patch(edited, format, { path: [...path, name], base: (base as Data)[name], value: member }),
    text,
  );
}

function patchList(original: string, format: Rule, change: Change): string {
  const { path } = change;
  const [before, after] = [change.base, change.value] as unknown[][];
  const origins = originsOf(change);
  let text = original;
  const list = (): Node => descend(parse(text), path).node;
  const kept = new Set(origins);
  for (const index of [...before.keys()].reverse()) {
    if (!kept.has(index)) text = applySplices(text, dropItem(text, list(), index));
  }
  for (const [index, origin] of origins.entries()) {
    const [at, value] = [[...path, index], after[index]];
    if (origin !== null) text = patch(text, format, { path: at, base: before[origin], value });
    else text = applySplices(text, insertItem(text, list(), index, brief(ruleAt(format, at), value)));
  }
  return text;
}

/** Takes a member or an item out of what is at `path`, if the file has written it. */
function dropFrom(text: string, path: Path, isIt: (child: Node) => boolean): string {
  const { node, depth } = descend(parse(text), path);
  const index = depth === path.length ? (node.children?.findIndex(isIt) ?? -1) : -1;
  return index < 0 ? text : applySplices(text, dropItem(text, node, index));
}

/** The file's own entities are taken out of it. Inherited ones are set to null, which does for all under them too. */
function removeEntity(original: string, format: Rule, scene: Scene, top: string, inherited: readonly string[]): string {
  const remove = (before: string, id: string): string => {
    const { parent, children } = scene.entities[id];
    const path = ['entities', id];
    const text = children.reduce(remove, before);
    if (!inherited.includes(id)) {
      const unlisted = dropFrom(text, ['entities', String(parent), 'children'], ({ value }) => value === id);
      return dropFrom(unlisted, ['entities'], (member) => member.children?.[0].value === id);
    }
    const goesWithParent = id !== top && inherited.includes(String(parent)) && descend(parse(text), path).depth < 2;
    return goesWithParent ? text : applySplices(text, setValue(text, format, scene, { path, value: null }));
  };
  return remove(original, top);
}

/**
 * Writes changes into a scene's file, and leaves every other byte as it was: comments, layout, line ends and
 * encoding. `scene` is what the file comes to now, with all that it extends, and the changes must be made on that.
 * `inherited` is the ids of the entities in what it extends.
 */
export function editScene(
  bytes: Uint8Array,
  format: Rule,
  scene: Scene,
  changes: readonly Change[],
  inherited: readonly string[] = [],
): Uint8Array<ArrayBuffer> {
  return rewriteText(bytes, (original) => {
    let [text, now] = [original, scene];
    for (const change of changes) {
      const { path, value } = change;
      const base = valueAt(now, path);
      if (value === undefined || isSame(base, value)) continue;
      if (value === null && isWholeEntity(path)) {
        text = removeEntity(text, format, scene, String(path[1]), inherited);
        continue;
      }
      const isWritten = descend(parse(text), path).depth === path.length;
      text = isWritten
        ? patch(text, format, { ...change, base })
        : applySplices(text, setValue(text, format, now, change));
      now = withValue(now, path, value) as Scene;
    }
    return text;
  });
}
