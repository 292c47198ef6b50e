import { isSame } from '../../scene/edit-scene';
import type { Data } from '../../scene/rules';

/** Where an item went. It is `sure` unless another item may have been put in its place. */
export interface Pair {
  at: number;
  sure: boolean;
}

/** An item stays itself through changes to this many fields, so that moving it along both axes is no new item. */
const MOST_CHANGED = 2;
/** Past this the list has been rewritten, and looking for near likenesses would stall the page. */
const MOST_COMPARED = 10_000;

function distance(one: unknown, other: unknown): number {
  if (typeof one !== 'object' || typeof other !== 'object') return Infinity;
  const names = Object.keys({ ...one, ...other });
  const changed = names.filter((name) => !isSame((one as Data)[name], (other as Data)[name])).length;
  return changed < names.length ? changed : Infinity;
}

/** A one-to-one match between the indices of two lists. */
class Pairing {
  readonly pairs: (Pair | undefined)[];
  private readonly origins: (number | undefined)[];

  constructor(before: readonly unknown[], after: readonly unknown[]) {
    this.pairs = before.map(() => undefined);
    this.origins = after.map(() => undefined);
  }

  join(from: number, at: number, sure: boolean): void {
    if (this.pairs[from] || this.origins[at] !== undefined) return;
    this.pairs[from] = { at, sure };
    this.origins[at] = from;
  }

  /** The items of each list that have no partner, each with the first-list index of the last one before it that has. */
  leftOver(): { index: number; follows: number }[][] {
    return [this.pairs.map((pair, from) => pair && from), this.origins].map((origins) => {
      let follows = -1;
      return origins.flatMap((origin, index) => {
        follows = origin ?? follows;
        return origin === undefined ? [{ index, follows }] : [];
      });
    });
  }

  /** Joins, in order, the leftovers that have the same key. */
  joinAlike(sure: boolean, keyOf: (side: number, index: number, follows: number) => unknown): void {
    const [gone, come] = this.leftOver();
    const waiting = new Map<unknown, number[]>();
    for (const { index, follows } of come.toReversed()) {
      const key = keyOf(1, index, follows);
      (waiting.get(key) ?? (waiting.set(key, []).get(key) as number[])).push(index);
    }
    for (const { index, follows } of gone) {
      const at = waiting.get(keyOf(0, index, follows))?.pop();
      if (at !== undefined) this.join(index, at, sure);
    }
  }
}

function joinEqual(pairing: Pairing, before: readonly unknown[], after: readonly unknown[]): void {
  const texts = [before, after].map((list) => list.map((item) => JSON.stringify(item)));
  const [was, is] = texts;
  // Twins are told apart by their places: from the start, from the end, and then by index.
  for (let at = 0; at < was.length && was[at] === is[at]; at++) pairing.join(at, at, true);
  for (let back = 1; back <= was.length && was.at(-back) === is.at(-back); back++) {
    pairing.join(was.length - back, is.length - back, true);
  }
  pairing.joinAlike(true, (side, index) => `${index} ${texts[side][index]}`);
  pairing.joinAlike(true, (side, index) => texts[side][index]);
}

function joinNearest(pairing: Pairing, before: readonly unknown[], after: readonly unknown[]): void {
  const [gone, come] = pairing.leftOver();
  if (gone.length * come.length > MOST_COMPARED) return;
  const likenesses = gone
    .flatMap((from) => come.map((to) => ({ from, to, apart: distance(before[from.index], after[to.index]) })))
    .filter(({ apart }) => apart <= MOST_CHANGED)
    .sort((a, b) => a.apart - b.apart);
  for (const one of likenesses) {
    const { from, to, apart } = one;
    if (pairing.pairs[from.index]) continue;
    const hasRival = likenesses.some(
      (other) => other !== one && other.apart <= apart && (other.from === from || other.to === to),
    );
    pairing.join(from.index, to.index, from.follows === to.follows && !hasRival);
  }
}

/**
 * Finds each item of `before` in `after`, for lists whose items have no names: as it was, wherever it has moved to;
 * or else a little changed; or else as whatever stands in its place. One that is not found has been removed.
 */
export function pairItems(before: readonly unknown[], after: readonly unknown[]): (Pair | undefined)[] {
  const pairing = new Pairing(before, after);
  joinEqual(pairing, before, after);
  joinNearest(pairing, before, after);
  pairing.joinAlike(false, (_side, _index, follows) => follows);
  return pairing.pairs;
}
