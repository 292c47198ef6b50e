import { type Ground, HEADROOM_METRES, type Solid } from '../../../core/ground';
import { length2, TAU } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';

const SLOPE_SPAN_METRES = 0.25;
/** Left between the player and a solid, so that rounding never puts them back inside it. */
const GAP_METRES = 1e-4;
const PUSHES = 4;

/** Writes how many metres the land rises for each metre along X and along Z. */
export function slopeAt(ground: Ground, x: number, z: number, out: Point): Point {
  const half = SLOPE_SPAN_METRES / 2;
  out.x = (ground.heightAt(x + half, z) - ground.heightAt(x - half, z)) / SLOPE_SPAN_METRES;
  out.z = (ground.heightAt(x, z + half) - ground.heightAt(x, z - half)) / SLOPE_SPAN_METRES;
  return out;
}

/** Moves `place` to the nearest spot that is accepted, searching in ever wider rings. It stays if there is none. */
export function moveToNearest(place: Point, reach: number, accepts: (x: number, z: number) => boolean): boolean {
  for (let distance = 0, spacing = 0.25; distance <= reach; distance += spacing) {
    spacing = Math.max(spacing, distance / 32);
    const spots = Math.max(1, Math.ceil((TAU * distance) / spacing));
    for (let spot = 0; spot < spots; spot++) {
      const x = place.x + distance * Math.cos((TAU * spot) / spots);
      const z = place.z + distance * Math.sin((TAU * spot) / spots);
      if (!accepts(x, z)) continue;
      place.x = x;
      place.z = z;
      return true;
    }
  }
  return false;
}

/** The solids near the player, copied once a frame, and widened so that the player can be treated as a point. */
export class Surroundings {
  private readonly solids: { x: number; z: number; radius: number; top: number }[] = [];
  private count = 0;
  private margin = 0;
  private floorY = 0;
  private stepLimitY = 0;

  private readonly keep = ({ x, z, radius, top, bottom }: Readonly<Solid>): void => {
    if (bottom !== undefined && bottom > this.floorY + HEADROOM_METRES && top > this.stepLimitY) return;
    if (this.count === this.solids.length) this.solids.push({ x, z, radius, top });
    const copy = this.solids[this.count++];
    copy.x = x;
    copy.z = z;
    copy.radius = radius + this.margin;
    copy.top = top;
  };

  /** Says where the player stands and how high they can step, so that `gather` passes over what they are under. */
  standAt(floorY: number, stepLimitY: number): void {
    this.floorY = floorY;
    this.stepLimitY = stepLimitY;
  }

  gather(ground: Ground, x: number, z: number, reach: number, playerRadius: number): void {
    this.count = 0;
    this.margin = playerRadius;
    ground.visitSolids(x, z, reach + playerRadius, this.keep, true);
  }

  /** The highest top over a spot, among those no higher than `limit`. */
  topAt(x: number, z: number, limit = Infinity): number {
    let top = -Infinity;
    for (let i = 0; i < this.count; i++) {
      const solid = this.solids[i];
      if (solid.top > top && solid.top <= limit && length2(x - solid.x, z - solid.z) < solid.radius) top = solid.top;
    }
    return top;
  }

  /**
   * Pushes `place` straight out of whatever stands higher than `limit`, which is what makes a walker slide round a
   * trunk. Returns false if it is wedged between several.
   */
  pushOut(place: Point, limit: number): boolean {
    for (let push = 0; push < PUSHES; push++) {
      let free = true;
      for (let i = 0; i < this.count; i++) {
        const solid = this.solids[i];
        const distance = length2(place.x - solid.x, place.z - solid.z);
        if (solid.top <= limit || distance >= solid.radius) continue;
        const clear = solid.radius + GAP_METRES;
        place.x = solid.x + (distance > 0 ? (place.x - solid.x) / distance : 1) * clear;
        place.z = solid.z + (distance > 0 ? (place.z - solid.z) / distance : 0) * clear;
        free = false;
      }
      if (free) return true;
    }
    return false;
  }
}
