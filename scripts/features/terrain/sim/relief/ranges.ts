import type { NoiseFunction2D } from 'simplex-noise';
import { length2, lerp, smoothstep, TAU, wrap } from '../../../../core/math/scalar';
import type { LandSettings } from '../../land-attributes';
import { writeWeights } from '../catmull-rom';
import { CellCache } from '../cell-cache';
import { worldNoise } from '../noise';
import { Valleys } from './valleys';

/** The valleys are sampled on a grid this fine. A spline through it is quicker than they are, and gives the slope. */
const GRID_METRES = 16;
const BLOCK = 32;
const SIDE = BLOCK + 3;
/** Beyond a valley's floor, the ground takes this far to become as rough as anywhere. */
const ROUGHENING_METRES = 70;
/** Runnels follow the nearest two of this many bearings. */
const BEARINGS = 6;
const RUNNELS = [
  { metres: 90, depth: 9 },
  { metres: 34, depth: 3.2 },
  { metres: 12, depth: 0.8 },
];
const COSINES = Array.from({ length: BEARINGS + 1 }, (_, turn) => Math.cos((Math.PI * (turn % BEARINGS)) / BEARINGS));
const SINES = Array.from({ length: BEARINGS + 1 }, (_, turn) => Math.sin((Math.PI * (turn % BEARINGS)) / BEARINGS));
/** Hard beds of rock lie this far apart, and stand out as cliffs with ledges between them. */
const BED_METRES = 74;

/** The slope of the steeper side of a sample. Unlike the slope at it, that does not vanish along a crest. */
function flankAt(block: Float32Array, at: number): number {
  const alongX = Math.max(Math.abs(block[at + 2] - block[at]), Math.abs(block[at - 2] - block[at]));
  const alongZ = Math.max(Math.abs(block[at + 2 * SIDE] - block[at]), Math.abs(block[at - 2 * SIDE] - block[at]));
  return length2(alongX, alongZ) / GRID_METRES;
}

/** The heights of the mountain ranges: their valleys, with runnels and cliffs on the steeper sides. */
export class Ranges {
  readonly valleys: Valleys;
  /** After `heightAt`: 0 on a valley's floor, which must stay smooth for its water, rising to 1 beside it. */
  roughness = 0;
  /** Each sample is a height and its `offFloor`, worked out when it is first read. */
  private readonly blocks = new CellCache(8, () => new Float32Array(2 * SIDE * SIDE).fill(Number.NaN));
  private readonly alongX = new Float64Array(8);
  private readonly alongZ = new Float64Array(8);
  private readonly noise: NoiseFunction2D;

  constructor(private readonly land: LandSettings) {
    this.valleys = new Valleys(land);
    this.noise = worldNoise(land.seed, 'runnels');
  }

  heightAt(x: number, z: number, grain: number): number {
    const { valleys, alongX, alongZ } = this;
    if (grain > GRID_METRES) {
      const height = valleys.heightAt(x, z, grain);
      this.roughness = smoothstep(0, ROUGHENING_METRES, valleys.offFloor);
      return height;
    }
    const column = Math.floor(x / GRID_METRES);
    const row = Math.floor(z / GRID_METRES);
    const block = this.blocks.get(Math.floor(column / BLOCK), Math.floor(row / BLOCK));
    const first = (row & (BLOCK - 1)) * SIDE + (column & (BLOCK - 1));
    writeWeights(x / GRID_METRES - column, alongX);
    writeWeights(z / GRID_METRES - row, alongZ);
    let height = 0;
    let offFloor = 0;
    let riseX = 0;
    let riseZ = 0;
    for (let up = 0; up < 4; up++) {
      for (let across = 0; across < 4; across++) {
        const at = 2 * (first + up * SIDE + across);
        if (Number.isNaN(block[at])) {
          block[at] = valleys.heightAt((column + across - 1) * GRID_METRES, (row + up - 1) * GRID_METRES, 0);
          block[at + 1] = Math.min(valleys.offFloor, 2 * ROUGHENING_METRES);
        }
        height += block[at] * alongX[across] * alongZ[up];
        offFloor += block[at + 1] * alongX[across] * alongZ[up];
        riseX += block[at] * alongX[4 + across] * alongZ[up];
        riseZ += block[at] * alongX[across] * alongZ[4 + up];
      }
    }
    this.roughness = smoothstep(0, ROUGHENING_METRES, offFloor);
    const clear = smoothstep(0, 0.4 * ROUGHENING_METRES, offFloor);
    if (clear === 0) return height;
    const worn = clear * smoothstep(0.15, 0.9, length2(riseX, riseZ) / GRID_METRES);
    if (worn > 0) height += worn * this.runnelsAt(x, z, Math.atan2(riseZ, riseX), grain);
    const corner = 2 * (first + SIDE + 1);
    const near = lerp(flankAt(block, corner), flankAt(block, corner + 2), x / GRID_METRES - column);
    const far = lerp(
      flankAt(block, corner + 2 * SIDE),
      flankAt(block, corner + 2 * SIDE + 2),
      x / GRID_METRES - column,
    );
    return height + clear * this.bedsAt(x, z, height, lerp(near, far, z / GRID_METRES - row));
  }

  /** Noise that is drawn out down the slope, and folded so that ribs stand between its troughs. */
  private runnelsAt(x: number, z: number, bearing: number, grain: number): number {
    const turns = wrap((bearing * BEARINGS) / Math.PI, BEARINGS);
    const turn = Math.min(BEARINGS - 1, Math.floor(turns));
    const share = smoothstep(0, 1, turns - turn);
    let sum = 0;
    for (let side = 0; side < 2; side++) {
      const down = 0.3 * (x * COSINES[turn + side] + z * SINES[turn + side]);
      const across = z * COSINES[turn + side] - x * SINES[turn + side];
      const weight = side === 0 ? 1 - share : share;
      for (let octave = 0; octave < RUNNELS.length && RUNNELS[octave].metres > 2 * grain; octave++) {
        const { metres, depth } = RUNNELS[octave];
        sum += weight * depth * (0.42 - length2(this.noise(down / metres, across / metres), 0.1));
      }
    }
    return sum;
  }

  /** The beds dip and give out here and there, which leaves ramps between the cliffs. */
  private bedsAt(x: number, z: number, height: number, slope: number): number {
    const exposed = smoothstep(0.45, 0.9, slope) * lerp(1, 0.4, smoothstep(1, 2, slope)) * this.land.ranges.cliffs;
    if (exposed === 0) return 0;
    const dip = this.noise(x / 700 + 40, z / 700);
    const hardness = smoothstep(0, 0.55, this.noise(x / 260 + height / 130, z / 260 + 80));
    const phase = wrap(height / BED_METRES + 1.2 * dip + 0.12 * hardness, 1);
    const stepped = lerp(smoothstep(0.33, 0.67, phase), phase, 0.52) - phase;
    return exposed * hardness * BED_METRES * (stepped + 0.012 * Math.sin(5 * TAU * phase));
  }
}
