import { INSTANCE_WORDS } from './plant-tile';

/** A row of a list of plants is a power of two long, so that a shader finds a plant without dividing. */
export const ROW_BITS = 6;
export const ROW_PLANTS = 2 ** ROW_BITS;
/** A glowing plant has a quad for its halo, and this many more for spores. */
export const HALO_SPORES = 8;

const RINGS = 8;

/** Gathers plant instances for one draw, and lays them out nearest first so that near leaves hide far ones early. */
export class InstanceList {
  count = 0;
  private readonly gathered: Uint32Array;
  private readonly rings: Uint8Array;
  private readonly ringStarts = new Uint32Array(RINGS + 1);

  constructor(readonly capacity: number) {
    this.gathered = new Uint32Array(capacity * INSTANCE_WORDS);
    this.rings = new Uint8Array(capacity);
  }

  /** Copies the instance at `at` in `words`. `farness` runs from 0 to 1. A full list takes no more. */
  add(words: Uint32Array, at: number, farness: number): void {
    if (this.count === this.capacity) return;
    const ring = Math.min(RINGS - 1, Math.max(0, (farness * RINGS) | 0));
    for (let word = 0; word < INSTANCE_WORDS; word++)
      this.gathered[this.count * INSTANCE_WORDS + word] = words[at + word];
    this.rings[this.count++] = ring;
    this.ringStarts[ring + 1]++;
  }

  /** Writes the instances to `out` in order from its instance `first`, empties the list, and returns how many there were. */
  drainInto(out: Uint32Array, first = 0): number {
    const { count, gathered, rings, ringStarts } = this;
    for (let ring = 1; ring < RINGS; ring++) ringStarts[ring] += ringStarts[ring - 1];
    for (let index = 0; index < count; index++) {
      const to = (first + ringStarts[rings[index]]++) * INSTANCE_WORDS;
      for (let word = 0; word < INSTANCE_WORDS; word++) out[to + word] = gathered[index * INSTANCE_WORDS + word];
    }
    ringStarts.fill(0);
    this.count = 0;
    return count;
  }
}
