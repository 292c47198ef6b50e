/** Gives numbers in [0, 1). */
export type Random = () => number;

const UINT32_RANGE = 2 ** 32;

/** Mulberry32. The height field's noise tables come from it, so another generator would make another world. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / UINT32_RANGE;
  };
}

/** A number in [0, 1) that belongs to one cell of an endless grid, whatever order cells are visited in. */
export function cellRandom(column: number, row: number, salt: number): number {
  let bits = Math.imul(column, 0x27d4eb2d) ^ Math.imul(salt, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) ^ Math.imul(row, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  return ((bits ^ (bits >>> 15)) >>> 0) / UINT32_RANGE;
}

/** A stable integer for a name, so that things seeded by name do not change when a list is reordered. */
export function nameSeed(name: string): number {
  let bits = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) bits = Math.imul(bits ^ name.charCodeAt(i), 0x01000193);
  return bits;
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * items.length)];
}
