import type { Face } from '../../../core/face';
import { type Ground, HEADROOM_METRES, type Solid } from '../../../core/ground';
import { length2, TAU } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';

const SLOPE_SPAN_METRES = 0.25;
/** Left between the player and a solid, so that rounding never puts them back inside it. */
const GAP_METRES = 1e-4;
const PUSHES = 8;
const NO_FACES: readonly Face[] = [];

const nearest = point();
const candidate = point();

/** Writes how many metres the land rises for each metre along X and along Z. */
export function slopeAt(ground: Pick<Ground, 'heightAt'>, x: number, z: number, out: Point): Point {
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

/**
 * The solids near a walker, copied once a frame. The walker is an upright cylinder, which meets only what lies between
 * two heights: `low`, below which things are stepped onto, and `high`, above which they are walked under.
 */
export class Surroundings {
  private readonly solids: Required<Omit<Solid, 'kind'>>[] = [];
  private count = 0;
  private margin = 0;

  private readonly keep = ({
    x,
    z,
    radius,
    top,
    bottom = -Infinity,
    faces = NO_FACES,
    filled = false,
  }: Readonly<Solid>): void => {
    if (this.count === this.solids.length) this.solids.push({ x, z, radius, top, bottom, faces, filled });
    const copy = this.solids[this.count++];
    copy.x = x;
    copy.z = z;
    copy.radius = radius + this.margin;
    copy.top = top;
    copy.bottom = bottom;
    copy.faces = faces;
    copy.filled = filled;
  };

  gather(ground: Ground, x: number, z: number, reach: number, walkerRadius: number): void {
    this.count = 0;
    this.margin = walkerRadius;
    ground.visitSolids(x, z, reach + walkerRadius, this.keep, true);
  }

  /** The highest thing to stand on at a spot, among those no higher than `limit`. */
  topAt(x: number, z: number, limit: number): number {
    let top = -Infinity;
    for (let i = 0; i < this.count; i++) {
      const solid = this.solids[i];
      const { faces } = solid;
      if (solid.top <= top || length2(x - solid.x, z - solid.z) >= solid.radius) continue;
      if (faces === NO_FACES && solid.top <= limit) top = solid.top;
      for (let j = 0; j < faces.length; j++) {
        if (!faces[j].bears || faces[j].distanceTo(x, z, this.margin, nearest) >= this.margin) continue;
        if (nearest.y <= limit) top = Math.max(top, nearest.y);
      }
    }
    return top;
  }

  /** Whether a walker at a spot would be more than `slack` into anything. */
  blocks(x: number, z: number, low: number, high: number, slack = 0): boolean {
    for (let i = 0; i < this.count; i++) if (this.overlap(i, x, z, low, high) > slack) return true;
    return false;
  }

  /**
   * Whether a point is deep in something, which shows as the next face above it being a top. A model's roof of one
   * skin looks the same from below, so models are judged only on request.
   */
  encloses(x: number, y: number, z: number, modelsToo: boolean): boolean {
    let lowest = Infinity;
    let underATop = false;
    for (let i = 0; i < this.count; i++) {
      const { faces, filled, top } = this.solids[i];
      if (top <= y || !(filled || modelsToo)) continue;
      let under = false;
      let over = false;
      for (let j = 0; j < faces.length; j++) {
        if (faces[j].distanceTo(x, z, 0, nearest) > 0) continue;
        if (nearest.y > y) under = true;
        else over = true;
        if (filled || nearest.y <= y || nearest.y >= lowest) continue;
        lowest = nearest.y;
        underATop = faces[j].normal.y > 0;
      }
      if (filled && under && over) return true;
    }
    return underATop;
  }

  /**
   * Pushes `place` straight out of whatever is in its way, which is what makes a walker slide round a trunk or along
   * a wall. Returns false if it is wedged between several.
   */
  pushOut(place: Point, low: number, high = low + HEADROOM_METRES): boolean {
    for (let push = 0; push < PUSHES; push++) {
      // The deepest goes first, or the seams in a flat wall would be felt.
      let deepest = 0;
      let awayX = 0;
      let awayZ = 0;
      for (let i = 0; i < this.count; i++) {
        const overlap = this.overlap(i, place.x, place.z, low, high);
        if (overlap <= deepest) continue;
        const distance = length2(place.x - nearest.x, place.z - nearest.z);
        if (distance === 0 && this.solids[i].faces !== NO_FACES) return false;
        deepest = overlap;
        awayX = distance > 0 ? (place.x - nearest.x) / distance : 1;
        awayZ = distance > 0 ? (place.z - nearest.z) / distance : 0;
      }
      if (deepest === 0) return true;
      place.x += awayX * (deepest + GAP_METRES);
      place.z += awayZ * (deepest + GAP_METRES);
    }
    return false;
  }

  /** How far a walker is into a solid. If at all, `nearest` is the point to move away from. */
  private overlap(index: number, x: number, z: number, low: number, high: number): number {
    const solid = this.solids[index];
    const { faces } = solid;
    const within = solid.radius - length2(x - solid.x, z - solid.z);
    if (within <= 0 || solid.top <= low || solid.bottom >= high) return 0;
    nearest.x = solid.x;
    nearest.z = solid.z;
    if (faces === NO_FACES) return within;
    let least = this.margin;
    for (let j = 0; j < faces.length; j++) {
      const distance = faces[j].distanceTo(x, z, least, candidate, low, high);
      if (distance >= least) continue;
      least = distance;
      nearest.x = candidate.x;
      nearest.z = candidate.z;
    }
    return this.margin - least;
  }
}
