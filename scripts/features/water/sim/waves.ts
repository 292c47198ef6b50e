import { length2, TAU } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';

/** Radians a metre along x and z, radians a second, and metres. */
type Wave = readonly [x: number, z: number, speed: number, height: number];

const CALM: readonly Wave[] = [
  [0.38, 0.12, 0.35, 0.045],
  [-0.15, 0.35, 0.28, 0.04],
  [0.27, -0.22, 0.42, 0.03],
  [0.45, -0.55, 0.55, 0.02],
  [-0.5, 0.3, 0.48, 0.018],
  [0.6, 0.4, 0.65, 0.015],
  [-0.35, -0.6, 0.58, 0.012],
  [1.7, 1.1, 1, 0.007],
  [-1.3, 1.8, 0.9, 0.006],
  [2.1, -0.9, 1.2, 0.005],
  [-0.8, -2.2, 1.1, 0.004],
  [2.8, 1.5, 1.4, 0.003],
  [-1.7, 2.8, 1.3, 0.002],
];

const STORM: readonly Wave[] = [
  [1.6, -0.9, 2.8, 0.015],
  [-1.25, 1.55, 3.2, 0.012],
  [2, 1.15, 2.5, 0.01],
  [-0.95, -2.2, 3.6, 0.008],
  [2.4, 0.4, 4.1, 0.006],
  [-1.85, 2.3, 3.8, 0.005],
];

/** Longest first, so that the shader can stop at the first that is too short to show. */
const WAVES = [...CALM, ...STORM].sort((a, b) => length2(a[0], a[1]) - length2(b[0], b[1]));
export const WAVE_COUNT = WAVES.length;
/** A tarn or a river has this share of the swell, from a metre above the sea. */
export const INLAND_SWELL = 0.3;
const IS_STORM = WAVES.map((wave) => STORM.includes(wave));

/** The water's swell as `uWaves` holds it. Phases are worked out in doubles, which keeps the waves fixed to the world. */
export class Waves {
  readonly packed = new Float32Array(4 * WAVES.length);
  /** How far above the water level they would stand if all their crests met. */
  highest = 0;
  private originX = 0;
  private originZ = 0;

  update(origin: Point, seconds: number, swell: number, storm: number): void {
    this.originX = origin.x;
    this.originZ = origin.z;
    this.highest = 0;
    for (let index = 0; index < WAVES.length; index++) {
      const wave = WAVES[index];
      this.packed[4 * index] = wave[0];
      this.packed[4 * index + 1] = wave[1];
      this.packed[4 * index + 2] = (origin.x * wave[0] + origin.z * wave[1] + seconds * wave[2]) % TAU;
      this.packed[4 * index + 3] = wave[3] * swell * (IS_STORM[index] ? storm : 1);
      this.highest += this.packed[4 * index + 3];
    }
  }

  /** The surface's height above the water level, at a world position. */
  heightAt(x: number, z: number): number {
    const { packed } = this;
    let height = 0;
    for (let at = 0; at < packed.length; at += 4) {
      height +=
        packed[at + 3] *
        Math.sin((x - this.originX) * packed[at] + (z - this.originZ) * packed[at + 1] + packed[at + 2]);
    }
    return height;
  }
}
