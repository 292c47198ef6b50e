import { add, blend, distance, subtract } from '../../core/math/vector';
import type { Part } from './read-model';
import { boundsOf, goldenShare, groupBy } from './support';

/** A piece of no more triangles than this is a leaf, a card or a twig: it can go, but not get simpler. */
const SMALL_PIECE = 24;
const FEWEST_TO_THIN = 12;
const MOST_GROWTH = 2.5;
/** How far a simplified surface may stray, as a share of its part's size. */
const STRAY = 0.04;

export const countTriangles = (parts: readonly Part[]): number =>
  parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);

/** The indices of each group of triangles that touch. */
export function piecesOf({ corners, indices }: Part): number[][] {
  const leaders = [...corners.keys()];
  const leaderOf = (start: number): number => {
    let at = start;
    while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]];
    return at;
  };
  for (const alike of groupBy(corners.keys(), (at) => corners[at].position.join())) {
    for (const at of alike) leaders[at] = alike[0];
  }
  for (const [at, index] of indices.entries()) leaders[leaderOf(index)] = leaderOf(indices[at - (at % 3)]);
  return groupBy(indices, leaderOf);
}

async function simplify({ corners }: Part, indices: number[], share: number): Promise<number[]> {
  if (indices.length === 0) return indices;
  const { MeshoptSimplifier } = await import('meshoptimizer');
  await MeshoptSimplifier.ready;
  const [given, positions] = [
    Uint32Array.from(indices),
    Float32Array.from(corners.flatMap(({ position }) => position)),
  ];
  const wanted = Math.min(indices.length, 3 * Math.max(SMALL_PIECE, Math.floor((indices.length / 3) * share)));
  const [careful] = MeshoptSimplifier.simplify(given, positions, 3, wanted, STRAY, ['Permissive', 'Prune']);
  if (careful.length <= 2 * wanted) return [...careful];
  return [...MeshoptSimplifier.simplifySloppy(given, positions, 3, null, wanted, 1)[0]];
}

/**
 * Brings a part of a plant one unit tall down to about `share` of its triangles. Simplifying leaves would strip the
 * crown, so some are dropped and the rest grow to cover as much.
 */
export async function reducePart(part: Part, share: number, leafy: boolean): Promise<Part> {
  const boundsOfPiece = (piece: number[]): ReturnType<typeof boundsOf> =>
    boundsOf(piece.map((index) => part.corners[index].position));
  const isSmall = (piece: number[]): boolean => {
    const { low, high } = boundsOfPiece(piece);
    return piece.length <= 3 * SMALL_PIECE && (leafy || distance(high, low) < 0.25);
  };
  const pieces = piecesOf(part);
  const small = pieces.filter(isSmall);
  const keptShare = Math.min(1, Math.max(share, FEWEST_TO_THIN / small.length));
  const kept = small.filter((_, index) => goldenShare(index) < keptShare);
  const growth = leafy ? Math.min(MOST_GROWTH, keptShare ** -0.5) : 1;
  const corners = [...part.corners];
  for (const piece of kept) {
    const { low, high } = boundsOfPiece(piece);
    const middle = blend(low, high, 0.5);
    // A blade that spans much of the plant only gets wider, or it would outgrow the plant.
    const rise = high[1] - low[1] < 0.25 ? growth : 1;
    for (const index of new Set(piece)) {
      const [x, y, z] = subtract(corners[index].position, middle);
      corners[index] = { ...corners[index], position: add(middle, [x * growth, y * rise, z * growth]) };
    }
  }
  const large = await simplify(part, pieces.filter((piece) => !isSmall(piece)).flat(), share);
  return { ...part, corners, indices: [...large, ...kept.flat()] };
}
