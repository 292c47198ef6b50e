import { cellRandom } from '../../../core/math/random';
import { saturate } from '../../../core/math/scalar';

export const BILLOWS_SIZE = 32;
const CELLS = 6;

/** A repeating cube of distances to scattered points. Taken from a cloud, it leaves round heaps. */
export function billowVolume(): Uint8Array {
  const size = BILLOWS_SIZE;
  const cell = size / CELLS;
  const nearest = new Float32Array(size ** 3).fill(cell * cell);
  const reach = Math.ceil(cell);
  for (let site = 0; site < CELLS ** 3; site++) {
    const [x, y, z] = [0, 1, 2].map(
      (axis) => ((Math.floor(site / CELLS ** axis) % CELLS) + cellRandom(site, axis, 1)) * cell,
    );
    for (let k = (z | 0) - reach; k <= z + reach; k++) {
      for (let j = (y | 0) - reach; j <= y + reach; j++) {
        for (let i = (x | 0) - reach; i <= x + reach; i++) {
          const at = ((k & (size - 1)) * size + (j & (size - 1))) * size + (i & (size - 1));
          nearest[at] = Math.min(nearest[at], (i - x) * (i - x) + (j - y) * (j - y) + (k - z) * (k - z));
        }
      }
    }
  }
  return Uint8Array.from(nearest, (squared) => 255 * saturate((1.3 * squared) / (cell * cell)));
}
