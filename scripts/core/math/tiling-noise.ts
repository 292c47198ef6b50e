import { cellRandom } from './random';
import { lerp, saturate, TAU, wrap } from './scalar';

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
  // Each layer is shifted, or the zeros at the corners of all their grids would line up.
  const shift = cellRandom(cells, 0, seed) * cells;
  // Along a row, the corners above and below blend into one slope and one offset for each column of the grid.
  const lines = new Float64Array(2 * (2 * cells + 1));
  for (let row = 0; row < size; row++) {
    blendRows(slopes, cells, (row * cells) / size + shift * 0.61, lines);
    addRow(values.subarray(row * size, (row + 1) * size), lines, cells / size, shift);
  }
}

function blendRows(slopes: Float32Array, cells: number, y: number, lines: Float64Array): void {
  const dy = y - (y | 0);
  const up = ease(dy);
  for (let column = 0; 2 * column < lines.length; column++) {
    const low = 2 * (((y | 0) % cells) * cells + (column % cells));
    const high = (low + 2 * cells) % slopes.length;
    lines[2 * column] = lerp(slopes[low], slopes[high], up);
    lines[2 * column + 1] = lerp(slopes[low + 1] * dy, slopes[high + 1] * (dy - 1), up);
  }
}

function addRow(values: Float32Array, lines: Float64Array, step: number, first: number): void {
  for (let i = 0; i < values.length; i++) {
    const x = first + i * step;
    const at = 2 * (x | 0);
    const dx = x - (x | 0);
    values[i] += lerp(lines[at] * dx + lines[at + 1], lines[at + 2] * (dx - 1) + lines[at + 3], ease(dx));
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
  // With a border of wrapped cells, each site is where it lies in the tile, and the search needs no remainders.
  const wide = columns + 2;
  const sites = new Float64Array(3 * wide * (rows + 2));
  for (let site = 0; 3 * site < sites.length; site++) {
    const [column, row] = [(site % wide) - 1, Math.floor(site / wide) - 1];
    const luck = (part: number): number =>
      Math.fround(cellRandom(3 * (wrap(row, rows) * columns + wrap(column, columns)) + part, 0, seed));
    sites.set([column + luck(0), row + luck(1), luck(2)], 3 * site);
  }
  for (let row = 0; row < size; row++) writeCellRow(tiles, sites, columns, (row * rows) / size, row * size);
  return tiles;
}

function writeCellRow(
  { middle, inset, shade }: CellTiles,
  sites: Float64Array,
  columns: number,
  y: number,
  first: number,
): void {
  const { size } = middle;
  const stride = 3 * (columns + 2);
  for (let i = 0; i < size; i++) {
    const x = (i * columns) / size;
    const corner = (y | 0) * stride + 3 * (x | 0);
    let nearest = 9;
    let second = 9;
    let owner = 0;
    for (let start = corner; start < corner + 3 * stride; start += stride) {
      for (let site = start; site < start + 9; site += 3) {
        const dx = sites[site] - x;
        const dy = sites[site + 1] - y;
        const squared = dx * dx + dy * dy;
        if (squared >= second) continue;
        second = Math.max(nearest, squared);
        if (squared >= nearest) continue;
        nearest = squared;
        owner = site;
      }
    }
    shade.values[first + i] = sites[owner + 2];
    middle.values[first + i] = Math.sqrt(nearest);
    inset.values[first + i] = Math.sqrt(second) - Math.sqrt(nearest);
  }
}
