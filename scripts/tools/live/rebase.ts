// The three-way merge behind Save. "Mine" is the inspector's version, "theirs" the file's, and both grew from "base".
import { type Change, isSame, isWholeEntity, originsOf } from '../../scene/edit-scene';
import type { Path } from '../../scene/merge';
import type { Data } from '../../scene/rules';
import type { Scene } from '../../scene/scene-format';
import { valueAt } from '../../scene/scene-paths';
import { familyOf, isWrittenAs } from './entity-changes';
import { pairItems } from './pair-items';

/** A place that both sides have changed. A side that has removed it has no value. */
export interface Conflict {
  path: Path;
  mine?: unknown;
  theirs?: unknown;
  /** The plant, script or entity that held the value has gone, so there is nowhere to put mine. */
  orphaned?: boolean;
  /** The file's item may not be the one that I changed. Mine is that item with my changes in it. */
  doubtful?: boolean;
}

export type Side = 'mine' | 'theirs';
export type Choose = (conflict: Conflict) => Side;

const isGroup = (value: unknown): boolean => value instanceof Object && !Array.isArray(value);

/** Positions, sizes and the like, whose numbers go by their places. */
function areTuples(values: unknown[]): boolean {
  const { length } = (values[0] ?? []) as unknown[];
  return values.every((one) => Array.isArray(one) && one.length === length && one.every(Number.isFinite));
}

function mergeValue(base: unknown, mine: unknown, theirs: unknown, path: Path, choose: Choose): unknown {
  if (isSame(base, mine) || isSame(mine, theirs)) return theirs;
  if (isSame(base, theirs)) return mine;
  const versions = [base, mine, theirs];
  const mergePart = (key: string | number): unknown => {
    const [was, own, other] = versions.map((version) => (version as Data)[key]);
    return mergeValue(was, own, other, [...path, key], choose);
  };
  if (areTuples(versions)) return (base as unknown[]).map((_, index) => mergePart(index));
  if (!versions.every(isGroup)) return choose({ path, mine, theirs }) === 'mine' ? mine : theirs;
  return Object.fromEntries(
    Object.keys({ ...(theirs as Data), ...(mine as Data) }).map((key) => [key, mergePart(key)]),
  );
}

/** The file's order holds. An item that only I have goes before the one that followed it, or else at the end. */
function mergeList(change: Change, theirs: unknown[], choose: Choose): Pick<Change, 'value' | 'origins'> {
  const [base, mine] = [change.base, change.value] as unknown[][];
  const origins = originsOf(change);
  const pairs = pairItems(base, theirs);
  const pathTo = (index: number): Path => [...change.path, index];
  const rows = theirs.map((item, origin) => [{ item, origin: origin as number | null }]);

  const kept = new Set(origins);
  for (const [origin, pair] of pairs.entries()) {
    if (!pair || kept.has(origin)) continue;
    const other = theirs[pair.at];
    if (isSame(base[origin], other) || choose({ path: pathTo(pair.at), theirs: other }) === 'mine') rows[pair.at] = [];
  }

  let unplaced: (typeof rows)[number] = [];
  for (const [index, item] of mine.entries()) {
    const origin = origins[index];
    const pair = origin === null ? undefined : pairs[origin];
    if (origin === null || !pair) {
      const stays =
        origin === null || (!isSame(base[origin], item) && choose({ path: pathTo(index), mine: item }) === 'mine');
      if (stays) unplaced.push({ item, origin: null });
      continue;
    }
    const [path, other] = [pathTo(pair.at), theirs[pair.at]];
    let merged = mergeValue(base[origin], item, other, path, pair.sure ? choose : () => 'mine');
    // It may be another item altogether, so nothing goes into it unasked.
    if (
      !pair.sure &&
      !isSame(merged, other) &&
      choose({ path, mine: merged, theirs: other, doubtful: typeof other === 'object' }) === 'theirs'
    )
      merged = other;
    rows[pair.at] = [...unplaced, { item: merged, origin: pair.at }];
    unplaced = [];
  }
  const all = [...rows.flat(), ...unplaced];
  return { value: all.map(({ item }) => item), origins: all.map(({ origin }) => origin) };
}

/** An entity is added or removed whole. A draft gives a new one another id before it would come to a conflict. */
function rebaseEntity(change: Change, scene: Scene, choose: Choose): Change {
  const { path, base, value } = change;
  const theirs = valueAt(scene, path);
  const nothing = { path, value: undefined };
  if (value !== null) {
    if (theirs !== undefined && !isWrittenAs(theirs, value)) choose({ path, mine: value, theirs });
    return theirs === undefined ? change : nothing;
  }
  if (theirs === undefined) return nothing;
  const family = familyOf(scene, String(path[1]));
  const goes = isSame(base, family) || choose({ path, theirs: 'kept, with its changes' }) === 'mine';
  return goes ? { path, base: family, value } : nothing;
}

/** The same change, as it would be made to `scene`. `choose` settles each place that the scene has changed too. */
export function rebase(change: Change, scene: Scene, choose: Choose): Change {
  const { path, base, value } = change;
  if (isWholeEntity(path)) return rebaseEntity(change, scene, choose);
  const theirs = valueAt(scene, path);
  if (valueAt(scene, path.slice(0, -1)) === undefined) {
    if (!isSame(base, value)) choose({ path, mine: value, orphaned: true });
    return { path, value: undefined };
  }
  if (isSame(base, theirs)) return change;
  const versions = [base, value, theirs];
  if (versions.every(Array.isArray) && !areTuples(versions) && !isSame(value, theirs)) {
    return { path, base: theirs, ...mergeList(change, theirs as unknown[], choose) };
  }
  return { path, base: theirs, value: mergeValue(base, value, theirs, path, choose) };
}
