import { Face } from '../../../core/face';
import type { Solid } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';

/** Where a thing is in the world. `turn` is a column-major matrix, of which only the turn and scale are read. */
export interface Pose {
  readonly place: Readonly<Point>;
  readonly turn: ArrayLike<number>;
}

/** Takes points, three numbers each, from the thing's own space to the world. */
export function pointsInWorld(points: ArrayLike<number>, { place, turn }: Pose): Float64Array {
  const origin = [place.x, place.y, place.z];
  return Float64Array.from(points, (_, index) => {
    const axis = index % 3;
    const at = index - axis;
    return origin[axis] + points[at] * turn[axis] + points[at + 1] * turn[4 + axis] + points[at + 2] * turn[8 + axis];
  });
}

export function isMirrored({ turn: m }: Pose): boolean {
  return (
    m[0] * (m[5] * m[10] - m[6] * m[9]) + m[1] * (m[6] * m[8] - m[4] * m[10]) + m[2] * (m[4] * m[9] - m[5] * m[8]) < 0
  );
}

export function faceOf(points: Float64Array, corners: readonly number[], mirrored: boolean): Face {
  const ordered = mirrored ? corners.toReversed() : corners;
  return new Face(ordered.flatMap((at) => [points[3 * at], points[3 * at + 1], points[3 * at + 2]]));
}

/** A solid of these faces, with the cylinder that holds them all. */
export function solidOf(faces: readonly Face[], x: number, z: number, kind: Solid['kind']): Solid & { bottom: number } {
  const solid = { x, z, radius: 0, top: -Infinity, bottom: Infinity, kind, faces };
  for (const { low, high } of faces) {
    solid.radius = Math.max(solid.radius, length2(Math.max(x - low.x, high.x - x), Math.max(z - low.z, high.z - z)));
    solid.top = Math.max(solid.top, high.y);
    solid.bottom = Math.min(solid.bottom, low.y);
  }
  return solid;
}
