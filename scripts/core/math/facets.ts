import { add, blend, distance, normalise, type Vector } from './vector';

/** A triangle, and the number of the flat face that it was cut from. Facets that meet share their corners' arrays. */
export interface Facet {
  corners: Vector[];
  face: number;
}

interface MeasuredFacet extends Facet {
  /** The corner at which its longest edge starts, and that edge's length. */
  edge: number;
  longest: number;
}

/** Corners closer than this are one. */
const WELD = 1e-7;

/** Cuts a solid's faces into triangles. */
export function facetsOf(faces: readonly (readonly Vector[])[]): Facet[] {
  const known: Vector[] = [];
  const welded = (corner: Vector): Vector =>
    known.find((other) => distance(other, corner) < WELD) ?? known[known.push(corner) - 1];
  return faces.flatMap((polygon, face) => {
    const corners = polygon.map(welded);
    return corners.slice(2).map((corner, at) => ({ corners: [corners[0], corners[at + 1], corner], face }));
  });
}

/**
 * Breaks the longest edge of a closed solid round the origin, again and again, until it has `count` facets. Each break
 * moves out by up to `roughness` of its edge's length, or in by less, so that what lay well inside still does.
 * `lengthOf` measures an edge as it will be seen.
 */
export function breakEdges(
  facets: readonly Facet[],
  count: number,
  roughness: number,
  lengthOf: (from: Vector, to: Vector) => number,
): readonly Facet[] {
  if (facets.length >= count) return facets;
  const measured = (corners: Vector[], face: number): MeasuredFacet => {
    const a = lengthOf(corners[0], corners[1]);
    const b = lengthOf(corners[1], corners[2]);
    const c = lengthOf(corners[2], corners[0]);
    const longest = Math.max(a, b, c);
    return { corners, face, longest, edge: longest === a ? 0 : longest === b ? 1 : 2 };
  };
  const pieces = facets.map(({ corners, face }) => measured(corners, face));
  while (pieces.length < count) {
    const { corners, edge } = pieces.reduce((worst, piece) => (piece.longest > worst.longest ? piece : worst));
    const [from, to] = [corners[edge], corners[(edge + 1) % 3]];
    // Luck comes from the place, so that a level with more breaks draws no more random numbers than another.
    const place = from[0] + 2 * to[1] + 3 * from[2];
    const onEdge = blend(from, to, 0.5 + 0.15 * Math.sin(91 * place));
    const broken = add(onEdge, normalise(onEdge), roughness * distance(from, to) * (0.3 + 0.7 * Math.sin(157 * place)));
    const half = (whole: Facet, end: Vector): MeasuredFacet =>
      measured(
        whole.corners.map((corner) => (corner === end ? broken : corner)),
        whole.face,
      );
    for (let at = pieces.length - 1; at >= 0; at--) {
      const whole = pieces[at];
      if (!whole.corners.includes(from) || !whole.corners.includes(to)) continue;
      pieces[at] = half(whole, from);
      pieces.push(half(whole, to));
    }
  }
  return pieces;
}
