import { cellRandom } from './random';
import { lerp, saturate, TAU } from './scalar';

/** A square of values from 0 to 1 that repeats without a seam. */
export class NoiseTile {
  constructor(
    readonly size: number,
    readonly values = new Float32Array(size * size),
  ) {}

  /** Reads as a GPU would: `u` and `v` count whole tiles, and texel centres lie at halves. `size` is a power of two, and `u` and `v` lie within ±1,024. */
  at(u: number, v: number): number {
    const { size, values } = this;
    // The offset keeps both positive, so that truncating rounds down.
    const x = (u + 1024) * size - 0.5;
    const y = (v + 1024) * size - 0.5;
    const left = x & (size - 1);
    const right = (left + 1) & (size - 1);
    const low = (y & (size - 1)) * size;
    const high = ((y + 1) & (size - 1)) * size;
    const across = x - (x | 0);
    return lerp(
      lerp(values[low + left], values[low + right], across),
      lerp(values[high + left], values[high + right], across),
      y - (y | 0),
    );
  }

  /** Centres the values on a half and gives every tile the same spread, so thresholds mean the same in each. */
  levelled(): this {
    const { values } = this;
    let sum = 0;
    let squares = 0;
    for (let i = 0; i < values.length; i++) {
      sum += values[i];
      squares += values[i] * values[i];
    }
    const mean = sum / values.length;
    const gain = 0.17 / Math.sqrt(squares / values.length - mean * mean);
    for (let i = 0; i < values.length; i++) values[i] = saturate(0.5 + (values[i] - mean) * gain);
    return this;
  }
}

const ease = (share: number): number => share * share * share * (share * (share * 6 - 15) + 10);

function addGradientNoise({ size, values }: NoiseTile, cells: number, weight: number, seed: number): void {
  const slopes = new Float32Array(cells * cells * 2);
  for (let i = 0; i < cells * cells; i++) {
    const angle = TAU * cellRandom(i, cells, seed);
    slopes[2 * i] = Math.cos(angle) * weight;
    slopes[2 * i + 1] = Math.sin(angle) * weight;
  }
  const corner = (column: number, row: number, dx: number, dy: number): number => {
    const at = 2 * ((row % cells) * cells + (column % cells));
    return slopes[at] * dx + slopes[at + 1] * dy;
  };
  // Each layer is shifted, or the zeros at the corners of all their grids would line up.
  const shift = cellRandom(cells, 0, seed) * cells;
  for (let i = 0; i < values.length; i++) {
    const x = ((i % size) * cells) / size + shift;
    const y = (((i / size) | 0) * cells) / size + shift * 0.61;
    const column = x | 0;
    const row = y | 0;
    const dx = x - column;
    const dy = y - row;
    const across = ease(dx);
    values[i] += lerp(
      lerp(corner(column, row, dx, dy), corner(column + 1, row, dx - 1, dy), across),
      lerp(corner(column, row + 1, dx, dy - 1), corner(column + 1, row + 1, dx - 1, dy - 1), across),
      ease(dy),
    );
  }
}

/** Layers of smooth noise, the broadest `cells` across, each `persistence` as strong as the one before. */
export function cloudyTile(size: number, cells: number, layers: number, persistence: number, seed: number): NoiseTile {
  const tile = new NoiseTile(size);
  for (let layer = 0; layer < layers; layer++) addGradientNoise(tile, cells << layer, persistence ** layer, seed);
  return tile.levelled();
}

export interface CellTiles {
  /** The distance to the nearest cell's middle, in cells. */
  middle: NoiseTile;
  /** How far inside its cell a point lies: 0 on a border. */
  inset: NoiseTile;
  /** One random value for each cell. */
  shade: NoiseTile;
}

/** Irregular cells, as in cracked rock or plated bark. */
export function cellTiles(size: number, columns: number, rows: number, seed: number): CellTiles {
  const tiles = { middle: new NoiseTile(size), inset: new NoiseTile(size), shade: new NoiseTile(size) };
  const sites = Float32Array.from({ length: columns * rows * 3 }, (_, i) => cellRandom(i, 0, seed));
  for (let i = 0; i < size * size; i++) {
    const x = ((i % size) * columns) / size;
    const y = (((i / size) | 0) * rows) / size;
    let nearest = 9;
    let second = 9;
    for (let row = (y | 0) - 1; row <= (y | 0) + 1; row++) {
      for (let column = (x | 0) - 1; column <= (x | 0) + 1; column++) {
        const site = 3 * (((row + rows) % rows) * columns + ((column + columns) % columns));
        const dx = column + sites[site] - x;
        const dy = row + sites[site + 1] - y;
        const squared = dx * dx + dy * dy;
        second = Math.min(second, Math.max(nearest, squared));
        if (squared >= nearest) continue;
        nearest = squared;
        tiles.shade.values[i] = sites[site + 2];
      }
    }
    tiles.middle.values[i] = Math.sqrt(nearest);
    tiles.inset.values[i] = Math.sqrt(second) - Math.sqrt(nearest);
  }
  return tiles;
}
