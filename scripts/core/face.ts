import { length2, lerp, saturate } from './math/scalar';
import { type Point, point } from './math/vector';

/** The upward part of the normal of the steepest face that bears a walker: about 63°. */
const LEAST_FLATNESS = 0.45;

const [upper, between] = [new Float64Array(96), new Float64Array(96)];
const [crossed, unused] = [point(), point()];

/** Sutherland–Hodgman: keeps the part of a polygon on one `side` of a height. Returns how many numbers it wrote. */
function clip(from: ArrayLike<number>, count: number, y: number, side: number, to: Float64Array): number {
  let written = 0;
  for (let at = 0; at < count; at += 3) {
    const next = (at + 3) % count;
    const here = (from[at + 1] - y) * side;
    const there = (from[next + 1] - y) * side;
    if (here >= 0) for (let axis = 0; axis < 3; axis++) to[written++] = from[at + axis];
    if (here >= 0 === there >= 0) continue;
    for (let axis = 0; axis < 3; axis++)
      to[written++] = lerp(from[at + axis], from[next + axis], here / (here - there));
  }
  return written;
}

/** A flat, convex piece of a solid's surface, in world metres. */
export class Face {
  readonly low = point(Infinity, Infinity, Infinity);
  readonly high = point(-Infinity, -Infinity, -Infinity);
  /** Of unit length, or zero if it has no area. */
  readonly normal: Point;

  /** `corners` holds x, y and z of each, anticlockwise as seen from outside. */
  constructor(private readonly corners: readonly number[]) {
    const { low, high } = this;
    for (let at = 0; at < corners.length; at += 3) {
      low.x = Math.min(low.x, corners[at]);
      low.y = Math.min(low.y, corners[at + 1]);
      low.z = Math.min(low.z, corners[at + 2]);
      high.x = Math.max(high.x, corners[at]);
      high.y = Math.max(high.y, corners[at + 1]);
      high.z = Math.max(high.z, corners[at + 2]);
    }
    const [ax, ay, az, bx, by, bz] = [3, 4, 5, 6, 7, 8].map((at) => corners[at] - corners[at % 3]);
    const [x, y, z] = [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
    const length = Math.hypot(x, y, z) || 1;
    this.normal = point(x / length, y / length, z / length);
  }

  /** From either side, since many models have floors of one skin that face any way. */
  get bears(): boolean {
    return Math.abs(this.normal.y) >= LEAST_FLATNESS;
  }

  /**
   * How far a spot is, as seen from above, from the part of the face between two heights, and `out` is the nearest
   * point of that part. Beyond `reach` it may give Infinity.
   */
  distanceTo(x: number, z: number, reach: number, out: Point, from = -Infinity, to = Infinity): number {
    const { low, high, corners } = this;
    if (x < low.x - reach || x > high.x + reach || z < low.z - reach || z > high.z + reach) return Infinity;
    if (high.y <= from || low.y >= to) return Infinity;
    const count = clip(
      upper,
      clip(corners, corners.length, Math.max(from, low.y), 1, upper),
      Math.min(to, high.y + 1),
      -1,
      between,
    );
    let nearest = Infinity;
    let over = false;
    for (let at = 0; at < count; at += 3) {
      const next = (at + 3) % count;
      const fromX = between[at] - x;
      const fromZ = between[at + 2] - z;
      const alongX = between[next] - between[at];
      const alongZ = between[next + 2] - between[at + 2];
      if (between[at + 2] > z !== between[next + 2] > z && fromX > (fromZ * alongX) / alongZ) over = !over;
      const share = saturate(-(fromX * alongX + fromZ * alongZ) / (alongX * alongX + alongZ * alongZ || 1));
      const distance = length2(fromX + alongX * share, fromZ + alongZ * share);
      if (distance >= nearest) continue;
      nearest = distance;
      out.x = between[at] + alongX * share;
      out.y = lerp(between[at + 1], between[next + 1], share);
      out.z = between[at + 2] + alongZ * share;
    }
    if (!over || Math.abs(this.normal.y) < 1e-6) return nearest < 1e-9 ? 0 : nearest;
    out.x = x;
    out.y = corners[1];
    out.z = z;
    out.y -= this.heightOver(out) / this.normal.y;
    return 0;
  }

  /** The share of the way along a line at which it passes through, or Infinity. */
  crossing(from: Readonly<Point>, to: Readonly<Point>): number {
    const before = this.heightOver(from);
    const after = this.heightOver(to);
    if (before > 0 === after > 0) return Infinity;
    const share = before / (before - after);
    crossed.x = lerp(from.x, to.x, share);
    crossed.y = lerp(from.y, to.y, share);
    crossed.z = lerp(from.z, to.z, share);
    const hair = 1e-3;
    return this.distanceTo(crossed.x, crossed.z, hair, unused, crossed.y - hair, crossed.y + hair) < hair
      ? share
      : Infinity;
  }

  /** How far a point is in front of the face's plane. */
  heightOver({ x, y, z }: Readonly<Point>): number {
    const { corners, normal } = this;
    return (x - corners[0]) * normal.x + (y - corners[1]) * normal.y + (z - corners[2]) * normal.z;
  }
}
