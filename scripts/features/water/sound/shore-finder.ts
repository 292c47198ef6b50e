import { type Ground, isUnderWater, surfaceAt } from '../../../core/ground';
import { clamp, length2, TAU } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';

const RAYS = 24;
const STRIDE_METRES = 1.5;
/** Strides lengthen with distance, where a metre matters less to the ear. */
const STRIDE_GROWTH = 0.08;
const HALVINGS = 4;
/** An answer holds until the player has moved a quarter of the way to the shore, within these limits. */
const STALE_METRES = [1.5, 8] as const;

/** Finds the nearest water's edge by feeling outwards, one ray a step, and rests while the player does. */
export class ShoreFinder {
  /** Both describe the last whole sweep. The distance is infinite if no shore is within reach. */
  readonly shore = point();
  metres = Infinity;
  inWater = false;
  private readonly from = point(Infinity);
  private ground: Ground | null = null;
  private wet = false;
  private ray = RAYS;
  private nearest = Infinity;
  private bearing = 0;
  private firstBearing = 0;

  step(ground: Ground, position: Point, reachMetres: number): void {
    const { from } = this;
    if (this.ray === RAYS) {
      const stale = clamp(this.metres / 4, STALE_METRES[0], STALE_METRES[1]);
      if (ground === this.ground && length2(position.x - from.x, position.z - from.z) < stale) return;
      this.ground = ground;
      from.x = position.x;
      from.z = position.z;
      this.wet = isUnderWater(ground, from.x, from.z);
      this.ray = 0;
      this.nearest = Infinity;
      // The shore is most likely where it was, and once it is found no ray need go farther.
      this.firstBearing = this.bearing % TAU;
    }
    this.feel(ground, this.firstBearing + (this.ray++ / RAYS) * TAU, Math.min(reachMetres, this.nearest));
    if (this.ray < RAYS) return;

    this.metres = this.nearest;
    this.inWater = this.wet;
    if (this.nearest === Infinity) return;
    this.shore.x = from.x + Math.cos(this.bearing) * this.nearest;
    this.shore.z = from.z + Math.sin(this.bearing) * this.nearest;
    this.shore.y = surfaceAt(ground, this.shore.x, this.shore.z);
  }

  private feel(ground: Ground, bearing: number, reachMetres: number): void {
    const x = Math.cos(bearing);
    const z = Math.sin(bearing);
    let metres = 0;
    let stride = 0;
    do {
      if (metres >= reachMetres) return;
      stride = STRIDE_METRES + metres * STRIDE_GROWTH;
      metres += stride;
    } while (!this.crossed(ground, x * metres, z * metres));
    for (let halving = 0, gap = stride / 2; halving < HALVINGS; halving++, gap /= 2) {
      if (this.crossed(ground, x * (metres - gap), z * (metres - gap))) metres -= gap;
    }
    if (metres >= this.nearest) return;
    this.nearest = metres;
    this.bearing = bearing;
  }

  private crossed(ground: Ground, x: number, z: number): boolean {
    return isUnderWater(ground, this.from.x + x, this.from.z + z) !== this.wet;
  }
}
