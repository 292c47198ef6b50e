import type { Face } from '../../../core/face';
import type { Ground, Solid } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { SolidSource } from '../../../core/solid-sources';

export const ROOF_TEXELS = 128;
export const ROOF_TEXEL_METRES = 0.25;
const OPEN_SKY = -1e6;
/** What is lower than this over the land is furniture. */
const LOWEST_ROOF_METRES = 1.5;
/** Texels to look at between pauses. */
const BATCH = 1000;

const nearest = point();

/** How high a solid's face is at a spot, or within `reach` of it. A plain cylinder has none, and gives its top. */
function heightOf(solid: Readonly<Solid>, face: Face | undefined, x: number, z: number, reach: number): number {
  if (!face) return length2(x - solid.x, z - solid.z) <= solid.radius + reach ? solid.top : OPEN_SKY;
  return face.distanceTo(x, z, reach, nearest) <= reach ? nearest.y : OPEN_SKY;
}

const ROUND_THE_HEAD = [0, 0, 0.7, 0, -0.7, 0, 0, 0.7, 0, -0.7];
const spot = point();
let covered = false;

function lookUp(solid: Readonly<Solid>): void {
  if (solid.top <= spot.y) return;
  for (let index = 0; index < (solid.faces?.length ?? 1) && !covered; index++)
    covered = heightOf(solid, solid.faces?.[index], spot.x, spot.z, 0) > spot.y;
}

/** How much of what is just over someone's head is roof, from 0 to 1. */
export function roofOver(placed: SolidSource, eye: Readonly<Point>): number {
  let count = 0;
  for (let at = 0; at < ROUND_THE_HEAD.length; at += 2) {
    spot.x = eye.x + ROUND_THE_HEAD[at];
    spot.y = eye.y;
    spot.z = eye.z + ROUND_THE_HEAD[at + 1];
    covered = false;
    placed.visitSolids(spot.x, spot.z, 0, lookUp, true);
    count += Number(covered);
  }
  return (2 * count) / ROUND_THE_HEAD.length;
}

/** The height of the highest roof over each texel of a square of land. */
export class RoofMap {
  readonly heights = new Float32Array(ROOF_TEXELS * ROOF_TEXELS);
  /** Its corner of least X and Z. Rows run along X. */
  readonly corner = point();
  empty = true;

  /** Draws it afresh round a place, yielding often so that the work can be spread over frames. */
  *survey(placed: SolidSource, ground: Ground, around: Readonly<Point>): Generator<void> {
    const { corner, heights } = this;
    const half = (ROOF_TEXELS * ROOF_TEXEL_METRES) / 2;
    corner.x = Math.round(around.x) - half;
    corner.z = Math.round(around.z) - half;
    heights.fill(OPEN_SKY);
    this.empty = true;
    const solids: Solid[] = [];
    placed.visitSolids(around.x, around.z, Math.SQRT2 * half, (solid) => solids.push({ ...solid }), true);
    let work = 0;
    for (const solid of solids) {
      const lowest = ground.heightAt(solid.x, solid.z) + LOWEST_ROOF_METRES;
      if (solid.top < lowest) continue;
      for (const face of solid.faces ?? [undefined]) {
        if (face && (face.high.y < lowest || (solid.filled ? face.normal.y : Math.abs(face.normal.y)) < 0.05)) continue;
        const lastRow = this.texel(face?.high.z ?? solid.z + solid.radius, corner.z);
        for (let row = this.texel(face?.low.z ?? solid.z - solid.radius, corner.z); row <= lastRow; row++) {
          work += this.drawRow(solid, face, row);
          if (work < BATCH) continue;
          work = 0;
          yield;
        }
      }
    }
  }

  private texel(metres: number, from: number): number {
    return Math.max(0, Math.min(ROOF_TEXELS - 1, Math.floor((metres - from) / ROOF_TEXEL_METRES)));
  }

  /** Returns how many texels it looked at. */
  private drawRow(solid: Solid, face: Face | undefined, row: number): number {
    const { corner, heights } = this;
    const first = this.texel(face?.low.x ?? solid.x - solid.radius, corner.x);
    const last = this.texel(face?.high.x ?? solid.x + solid.radius, corner.x);
    const z = corner.z + (row + 0.5) * ROOF_TEXEL_METRES;
    for (let column = first; column <= last; column++) {
      const x = corner.x + (column + 0.5) * ROOF_TEXEL_METRES;
      // A texel that a roof only touches counts too, or rain would fall inside the walls.
      const height = heightOf(solid, face, x, z, 0.71 * ROOF_TEXEL_METRES);
      const at = row * ROOF_TEXELS + column;
      heights[at] = Math.max(heights[at], height);
      this.empty &&= height === OPEN_SKY;
    }
    return last - first + 1;
  }
}
