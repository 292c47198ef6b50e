import type { Node } from 'jsonc-parser';
import { rewriteText } from './encode-text';
import type { Path } from './merge';
import { Problems } from './problems';
import type { Data } from './rules';
import { childNamed, SceneFile } from './scene-file';
import type { Scene } from './scene-format';
import { appendMember, applySplices, dropLastItem, replaceValue, type Splice } from './splices';

/** A new value for one place in a scene. The path enters a list only by an item's `name`: others change whole. */
export interface Change {
  path: Path;
  value: unknown;
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function memberOf(value: unknown, name: string | number): unknown {
  if (Array.isArray(value)) return value.find((item) => item?.name === name);
  return value && Object.hasOwn(value, name) ? (value as Data)[name] : undefined;
}

export function valueAt(scene: unknown, path: Path): unknown {
  return path.reduce(memberOf, scene);
}

function withValue(whole: unknown, [name, ...rest]: Path, value: unknown): unknown {
  if (name === undefined) return value;
  if (Array.isArray(whole)) return whole.map((item) => (item.name === name ? withValue(item, rest, value) : item));
  return { ...(whole as Data), [name]: withValue(memberOf(whole, name), rest, value) };
}

/** The least that a file must say to set `value` below `resolved`. Only a file that extends can change one item. */
function branch(resolved: unknown, path: Path, value: unknown, extending: boolean): unknown {
  const [name, ...rest] = path;
  if (name === undefined) return value;
  if (Array.isArray(resolved) && !extending) return withValue(resolved, path, value);
  const inner = branch(memberOf(resolved, name), rest, value, extending);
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

function setValue(text: string, scene: Scene, { path, value }: Change): Splice[] {
  const root = parse(text);
  const { node, depth } = descend(root, path);
  const extending = childNamed(root, 'extends')?.type === 'string';
  const missing = branch(valueAt(scene, path.slice(0, depth)), path.slice(depth), value, extending);
  if (depth === path.length || node.type === 'null') return replaceValue(node, missing);
  if (node.type === 'array') return appendMember(text, node, undefined, (missing as Data[])[0]);
  return appendMember(text, node, String(path[depth]), (missing as Data)[path[depth]]);
}

/** Where the file spells a list out, only the parts that differ are touched, so that the comments among them stay. */
function patch(text: string, path: Path, before: unknown, after: unknown): string {
  if (isSame(before, after)) return text;
  const { node, depth } = descend(parse(text), path);
  if (depth < path.length) return applySplices(text, appendMember(text, node, String(path[depth]), after));
  const isList = node.type === 'array' && Array.isArray(before) && Array.isArray(after) && after.length > 0;
  const isGroup = node.type === 'object' && typeof after === 'object' && !Array.isArray(after);
  if (!isList && !isGroup) return applySplices(text, replaceValue(node, after));
  if (isList && before.length > after.length) {
    return patch(applySplices(text, dropLastItem(text, node)), path, before.slice(0, -1), after);
  }
  if (isList && before.length < after.length) {
    const added = after[before.length];
    return patch(applySplices(text, appendMember(text, node, undefined, added)), path, [...before, added], after);
  }
  return Object.entries(after as Data).reduce(
    (edited, [name, member]) => patch(edited, [...path, isList ? Number(name) : name], (before as Data)[name], member),
    text,
  );
}

/**
 * Writes changes into a scene's file, and leaves every other byte as it was: comments, layout, line ends and
 * encoding. `scene` is what the file comes to now, with all that it extends.
 */
export function editScene(bytes: Uint8Array, scene: Scene, changes: readonly Change[]): Uint8Array<ArrayBuffer> {
  return rewriteText(bytes, (original) => {
    let [text, now] = [original, scene];
    for (const change of changes) {
      const { path, value } = change;
      const before = valueAt(now, path);
      if (isSame(before, value)) continue;
      const isWritten = descend(parse(text), path).depth === path.length;
      text = isWritten ? patch(text, path, before, value) : applySplices(text, setValue(text, now, change));
      now = withValue(now, path, value) as Scene;
    }
    return text;
  });
}
