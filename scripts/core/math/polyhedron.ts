import { add, blend, cross, dot, normalise, scale, type Vector } from './vector';

/** It keeps what lies no farther than `depth` along its unit `normal`. */
export interface Plane {
  normal: Vector;
  depth: number;
}

function clip(corners: readonly Vector[], { normal, depth }: Plane): readonly Vector[] {
  const beyond = corners.map((corner) => dot(corner, normal) - depth);
  if (beyond.every((gap) => gap <= 0)) return corners;
  const kept: Vector[] = [];
  for (let at = 0; at < corners.length; at++) {
    const next = (at + 1) % corners.length;
    if (beyond[at] <= 0) kept.push(corners[at]);
    if (beyond[at] <= 0 === beyond[next] <= 0) continue;
    kept.push(blend(corners[at], corners[next], beyond[at] / (beyond[at] - beyond[next])));
  }
  return kept;
}

/**
 * The solid that some planes enclose, within `reach` of the origin: the corners of each plane's face, anticlockwise from
 * outside. A plane that misses the solid has none.
 */
export function facesOf(planes: readonly Plane[], reach: number): (readonly Vector[])[] {
  return planes.map((plane) => {
    const { normal, depth } = plane;
    const right = normalise(cross(Math.abs(normal[1]) > 0.9 ? [1, 0, 0] : [0, 1, 0], normal));
    const up = cross(normal, right);
    const corner = (x: number, y: number): Vector => add(add(scale(normal, depth), right, x * reach), up, y * reach);
    const square: readonly Vector[] = [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
    return planes.filter((other) => other !== plane).reduce(clip, square);
  });
}

/** The most triangles that the faces of so many planes can have. */
export function mostTriangles(planes: number): number {
  return 4 * planes - 12;
}
