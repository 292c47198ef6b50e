import { add, cross, distance, dot, magnitude, normalise, subtract, UP, type Vector } from './vector';

const PASSES = 14;
/** Lengths cannot all be kept on a curved sheet, so they give way to areas. */
const EDGE_STIFFNESS = 0.5;

export type Flat = [u: number, v: number];

/** Its length is twice the triangle's area, and it points out of the side from which the corners run anticlockwise. */
export function areaVector([a, b, c]: readonly Vector[]): Vector {
  return cross(subtract(b, a), subtract(c, a));
}

function keepLength(from: Flat, to: Flat, length: number): void {
  const [u, v] = [to[0] - from[0], to[1] - from[1]];
  const pull = 0.5 * EDGE_STIFFNESS * (1 - length / (Math.sqrt(u * u + v * v) + 1e-9));
  from[0] += u * pull;
  from[1] += v * pull;
  to[0] -= u * pull;
  to[1] -= v * pull;
}

function keepArea([a, b, c]: readonly Flat[], twiceArea: number): void {
  const [au, av, bu, bv] = [b[1] - c[1], c[0] - b[0], c[1] - a[1], a[0] - c[0]];
  const [cu, cv] = [-au - bu, -av - bv];
  const push = (twiceArea - (au * bv - av * bu)) / (au * au + av * av + bu * bu + bv * bv + cu * cu + cv * cv + 1e-12);
  a[0] += au * push;
  a[1] += av * push;
  b[0] += bu * push;
  b[1] += bv * push;
  c[0] += cu * push;
  c[1] += cv * push;
}

/** Lays a gently curved sheet of triangles flat, so that a picture drawn on it is nowhere stretched by much. */
export function unfold(points: readonly Vector[], triangles: readonly (readonly number[])[]): Flat[] {
  const areas = triangles.map((corners) => areaVector(corners.map((corner) => points[corner])));
  const facing = normalise(areas.reduce((sum, area) => add(sum, area)));
  const level = normalise(cross(UP, add(facing, [1e-3, 0, 0])));
  const uphill = cross(facing, level);
  const flats = points.map((point): Flat => [dot(point, level), dot(point, uphill)]);
  const pieces = triangles.map((corners, at) => ({
    corners: corners.map((corner) => flats[corner]),
    lengths: corners.map((corner, side) => distance(points[corner], points[corners[(side + 1) % 3]])),
    twiceArea: magnitude(areas[at]),
  }));
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { corners, lengths, twiceArea } of pieces) {
      for (let side = 0; side < 3 && pass < PASSES / 2; side++) {
        keepLength(corners[side], corners[(side + 1) % 3], lengths[side]);
      }
      keepArea(corners, twiceArea);
    }
  }
  return flats;
}
