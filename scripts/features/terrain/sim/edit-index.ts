import { length2 } from '../../../core/math/scalar';
import { copyOf, discsOf, type Footprint, rangeOver, reachOf, trimmed } from './footprint';

/** A square is quartered while it lists more edits and pieces of paths than this, down to the smallest size. */
const FEW = 2;
const SMALLEST_METRES = 4;
/** The quarters are forgotten, and found again as they are needed, when they list this many in all. */
const MOST_LISTED = 2_000_000;

interface Square {
  x: number;
  z: number;
  half: number;
  edits: readonly Footprint[];
  count: number;
  quarters: (Square | undefined)[];
}

function squareOf(x: number, z: number, half: number, edits: readonly Footprint[]): Square {
  const count = edits.reduce((sum, { route, pieces }) => sum + (route ? FEW + pieces.length : 1), 0);
  return { x, z, half, edits, count, quarters: [] };
}

/**
 * The shortest list that does the same within a square. Of the edits that hold in full all over it, raises add up to
 * one, and any other kind but a trail hides all that came before. So only those whose rims cross the square are left to
 * pay for.
 */
function simplified(edits: readonly Footprint[], x: number, z: number, half: number): Footprint[] {
  const kept: Footprint[] = [];
  let sum: Footprint | undefined;
  for (let index = edits.length - 1; index >= 0; index--) {
    const [nearest, farthest] = rangeOver(edits[index], x, z, half);
    if (nearest >= reachOf(edits[index])) continue;
    const edit = trimmed(edits[index], x, z, half, farthest);
    const inFull = farthest <= edit.radius && edit.kind !== 'trail';
    if (edit.kind !== 'raise') {
      kept.push(edit);
      if (inFull) break;
      sum = undefined;
    } else if (!inFull) kept.push(edit);
    else if (sum) sum.height += edit.height;
    else {
      sum = copyOf(edit, edit.route, edit.pieces);
      kept.push(sum);
    }
  }
  return kept.reverse();
}

/** A quadtree of edits that act on one thing, such as the height. It grows where it is asked. */
export class EditIndex {
  private readonly root: Square;
  /** A square narrower than the rims is crossed by nearly as many of them as the one that holds it. */
  private readonly smallest: number;
  private listed = 0;

  constructor(edits: readonly Footprint[]) {
    const extent = edits.flatMap(discsOf).reduce((most, { x, z, radius }) => Math.max(most, length2(x, z) + radius), 1);
    this.root = squareOf(0, 0, 2 ** Math.ceil(Math.log2(extent)), edits);
    const feathers = edits.map(({ feather }) => feather).sort((a, b) => a - b);
    this.smallest = Math.max(SMALLEST_METRES, feathers[edits.length >> 1] / 2 || 0);
  }

  /** Edits that do at a place what all of them would, in the scene's order. */
  near(x: number, z: number): readonly Footprint[] {
    let square = this.root;
    if (this.listed > MOST_LISTED) {
      square.quarters = [];
      this.listed = 0;
    }
    while (square.count > FEW && 2 * square.half > this.smallest) {
      const quarter = (x < square.x ? 0 : 1) + (z < square.z ? 0 : 2);
      square = square.quarters[quarter] ?? this.divide(square, quarter);
    }
    return square.edits;
  }

  private divide(square: Square, quarter: number): Square {
    const half = square.half / 2;
    const x = square.x + (quarter & 1 ? half : -half);
    const z = square.z + (quarter & 2 ? half : -half);
    const made = squareOf(x, z, half, simplified(square.edits, x, z, half));
    // A square takes about as much memory as listing twenty edits does.
    this.listed += made.count + 20;
    square.quarters[quarter] = made;
    return made;
  }
}
