import { length2, smoothstep } from '../../../core/math/scalar';
import type { Edit } from '../land-attributes';

/** A square is quartered while it lists more edits than this, down to the smallest size. */
const FEW = 2;
const SMALLEST_METRES = 4;
/** The quarters are forgotten, and found again as they are needed, when they list this many edits in all. */
const MOST_LISTED = 2_000_000;

interface Square {
  x: number;
  z: number;
  half: number;
  edits: readonly Edit[];
  quarters: (Square | undefined)[];
}

export function reachOf({ radius, feather }: Edit): number {
  return radius + feather;
}

/** How fully an edit holds at a place, from 0 to 1. */
export function strengthOf(edit: Edit, x: number, z: number): number {
  return smoothstep(reachOf(edit), edit.radius, length2(x - edit.x, z - edit.z));
}

/** Objects made by one literal share a layout, which makes the loops over them twice as fast. */
function copyOf({ kind, x, z, radius, feather, height, groundType }: Edit): Edit {
  return { kind, x, z, radius, feather, height, groundType };
}

/**
 * The shortest list that does the same within a square. Of the edits that hold in full all over it, raises add up to
 * one, and any other kind hides all that came before. So only those whose rims cross the square are left to pay for.
 */
function simplified(edits: readonly Edit[], x: number, z: number, half: number): Edit[] {
  const kept: Edit[] = [];
  let sum: Edit | undefined;
  for (let index = edits.length - 1; index >= 0; index--) {
    const edit = edits[index];
    const north = Math.abs(edit.x - x);
    const east = Math.abs(edit.z - z);
    if (length2(Math.max(0, north - half), Math.max(0, east - half)) >= reachOf(edit)) continue;
    const inFull = length2(north + half, east + half) <= edit.radius;
    if (edit.kind !== 'raise') {
      kept.push(edit);
      if (inFull) break;
      sum = undefined;
    } else if (!inFull) kept.push(edit);
    else if (sum) sum.height += edit.height;
    else {
      sum = copyOf(edit);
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

  constructor(edits: readonly Edit[]) {
    const extent = edits.reduce((most, edit) => Math.max(most, length2(edit.x, edit.z) + reachOf(edit)), 1);
    this.root = { x: 0, z: 0, half: 2 ** Math.ceil(Math.log2(extent)), edits: edits.map(copyOf), quarters: [] };
    const feathers = edits.map(({ feather }) => feather).sort((a, b) => a - b);
    this.smallest = Math.max(SMALLEST_METRES, feathers[edits.length >> 1] / 2 || 0);
  }

  /** Edits that do at a place what all of them would, in the scene's order. */
  near(x: number, z: number): readonly Edit[] {
    let square = this.root;
    if (this.listed > MOST_LISTED) {
      square.quarters = [];
      this.listed = 0;
    }
    while (square.edits.length > FEW && 2 * square.half > this.smallest) {
      const quarter = (x < square.x ? 0 : 1) + (z < square.z ? 0 : 2);
      square = square.quarters[quarter] ?? this.divide(square, quarter);
    }
    return square.edits;
  }

  private divide(square: Square, quarter: number): Square {
    const half = square.half / 2;
    const x = square.x + (quarter & 1 ? half : -half);
    const z = square.z + (quarter & 2 ? half : -half);
    const edits = simplified(square.edits, x, z, half);
    // A square takes about as much memory as listing twenty edits does.
    this.listed += edits.length + 20;
    square.quarters[quarter] = { x, z, half, edits, quarters: [] };
    return square.quarters[quarter];
  }
}
