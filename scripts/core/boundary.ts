import { length2, saturate } from './math/scalar';
import { type Point, point } from './math/vector';

export interface BoundaryShape {
  readonly x: number;
  readonly z: number;
  readonly radius: number;
  /** If it has corners, it takes the circle's place. */
  readonly outline: readonly (readonly [x: number, z: number])[];
  /** How far inside the edge the slowing begins. */
  readonly margin: number;
}

/** Whoever has lost this share of their outward speed has noticed, and is owed a reason. */
const NOTICED = 0.4;
/** What is brought in is put this far from the edge. */
const INSET_METRES = 0.05;

/** The edge of where the player may go. */
export class Boundary {
  /** The way in from the edge that was nearest in the last `depthAt`, as a unit vector. */
  readonly inward = point(1);
  /** Rises each time that it holds the player back. */
  refusals = 0;

  constructor(readonly shape: BoundaryShape) {}

  /** How far inside a spot is. Outside, it is negative. */
  depthAt(x: number, z: number): number {
    const { shape } = this;
    if (shape.outline.length > 0) return this.depthInOutline(x, z);
    return shape.radius - this.pointAlong(shape.x - x, shape.z - z);
  }

  /** From 0 at the inner side of the margin to 1 at the edge. */
  nearnessAt(x: number, z: number): number {
    return 1 - saturate(this.depthAt(x, z) / this.shape.margin);
  }

  /** Takes away some of the outward part of a step, and at the edge all of it. Going along or back is free. */
  soften(from: Readonly<Point>, to: Point): void {
    const { inward } = this;
    const lost = this.nearnessAt(from.x, from.z);
    const outward = (from.x - to.x) * inward.x + (from.z - to.z) * inward.z;
    if (lost === 0 || outward <= 0) return;
    to.x += inward.x * outward * lost;
    to.z += inward.z * outward * lost;
    if (lost > NOTICED && outward > 0.3 * length2(to.x - from.x, to.z - from.z)) this.refusals++;
  }

  /** Moves a place that is outside to just within the nearest edge. */
  bringIn(place: Pick<Point, 'x' | 'z'>): void {
    const depth = this.depthAt(place.x, place.z);
    if (depth >= 0) return;
    const { x: inX, z: inZ } = this.inward;
    const [x, z] = [place.x - inX * depth, place.z - inZ * depth];
    // Beyond a sharp corner there may be no room to go farther than the edge itself.
    const inset = this.depthAt(x + inX * INSET_METRES, z + inZ * INSET_METRES) > 0 ? INSET_METRES : 0;
    place.x = x + inX * inset;
    place.z = z + inZ * inset;
  }

  private depthInOutline(x: number, z: number): number {
    const { outline } = this.shape;
    let inside = false;
    let nearest = Infinity;
    let toX = 0;
    let toZ = 0;
    for (let at = 0; at < outline.length; at++) {
      const next = outline[(at + 1) % outline.length];
      const fromX = outline[at][0] - x;
      const fromZ = outline[at][1] - z;
      const alongX = next[0] - outline[at][0];
      const alongZ = next[1] - outline[at][1];
      if (outline[at][1] > z !== next[1] > z && fromX - (fromZ * alongX) / alongZ > 0) inside = !inside;
      const share = saturate(-(fromX * alongX + fromZ * alongZ) / (alongX * alongX + alongZ * alongZ || 1));
      const distance = length2(fromX + alongX * share, fromZ + alongZ * share);
      if (distance >= nearest) continue;
      nearest = distance;
      toX = fromX + alongX * share;
      toZ = fromZ + alongZ * share;
    }
    return inside ? this.pointAlong(-toX, -toZ) : -this.pointAlong(toX, toZ);
  }

  /** Turns `inward` along a vector, and returns that one's length. */
  private pointAlong(x: number, z: number): number {
    const length = length2(x, z);
    if (length === 0) return 0;
    this.inward.x = x / length;
    this.inward.z = z / length;
    return length;
  }
}
