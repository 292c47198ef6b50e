import { createHash } from 'node:crypto';
import type { Vector } from '../../core/math/vector';

export const hashOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

export function encodeSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** The items that share a key, in the order that the keys first appear. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

export function boundsOf(points: readonly Vector[]): { low: Vector; high: Vector } {
  const extreme = (pick: (a: number, b: number) => number): Vector =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])]);
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

/** The value that `share` of the values lie below. */
export function percentile(values: readonly number[], share: number): number {
  return Float32Array.from(values).sort()[Math.min(values.length - 1, Math.floor(share * values.length))];
}

/** Any run of these is spread evenly from 0 to 1. */
export function goldenShare(index: number): number {
  return (index * 0.618034) % 1;
}
