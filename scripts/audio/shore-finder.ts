import { length2, TAU } from '../math/scalar';
import { type Point, point } from '../math/vector';
import type { Ground } from '../state/ground';

const RAYS = 24;
const STRIDE_METRES = 1.5;
const HALVINGS = 3;
const STALE_METRES = 1;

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

  step(ground: Ground, position: Point, reachMetres: number): void {
    const { from } = this;
    if (this.ray === RAYS) {
      if (ground === this.ground && length2(position.x - from.x, position.z - from.z) < STALE_METRES) return;
      this.ground = ground;
      from.x = position.x;
      from.z = position.z;
      this.wet = ground.heightAt(from.x, from.z) < ground.waterLevel;
      this.ray = 0;
      this.nearest = Infinity;
    }
    this.feel(ground, (this.ray++ / RAYS) * TAU, Math.min(reachMetres, this.nearest + STRIDE_METRES));
    if (this.ray < RAYS) return;

    this.metres = this.nearest;
    this.inWater = this.wet;
    if (this.nearest === Infinity) return;
    this.shore.x = from.x + Math.cos(this.bearing) * this.nearest;
    this.shore.y = ground.waterLevel;
    this.shore.z = from.z + Math.sin(this.bearing) * this.nearest;
  }

  private feel(ground: Ground, bearing: number, reachMetres: number): void {
    const x = Math.cos(bearing);
    const z = Math.sin(bearing);
    let metres = STRIDE_METRES;
    while (metres <= reachMetres && !this.crossed(ground, x * metres, z * metres)) metres += STRIDE_METRES;
    if (metres > reachMetres) return;
    for (let halving = 0, gap = STRIDE_METRES / 2; halving < HALVINGS; halving++, gap /= 2) {
      if (this.crossed(ground, x * (metres - gap), z * (metres - gap))) metres -= gap;
    }
    if (metres >= this.nearest) return;
    this.nearest = metres;
    this.bearing = bearing;
  }

  private crossed(ground: Ground, x: number, z: number): boolean {
    return ground.heightAt(this.from.x + x, this.from.z + z) < ground.waterLevel !== this.wet;
  }
}
