import { length2, lerp, smoothstep } from '../math/scalar';
import type { LandSettings } from './land-attributes';

export type Edit = LandSettings['edits'][number];

const CELL_METRES = 32;
const NONE: readonly Edit[] = [];

/** Cells far apart may share a key, which only costs a few more distance checks. */
const keyOf = (column: number, row: number): number => ((column & 0x3fff) << 14) | (row & 0x3fff);

export function reachOf({ radius, feather }: Edit): number {
  return radius + feather;
}

/** How fully an edit holds at a place, from 0 to 1. */
export function strengthOf(edit: Edit, x: number, z: number): number {
  return smoothstep(reachOf(edit), edit.radius, length2(x - edit.x, z - edit.z));
}

/** The edits, filed by place, so that a spot of land pays only for those that touch it. */
export class LandEdits {
  private readonly cells = new Map<number, Edit[]>();

  constructor(edits: readonly Edit[]) {
    for (const edit of edits) {
      const reach = reachOf(edit);
      for (let row = Math.floor((edit.z - reach) / CELL_METRES); row * CELL_METRES <= edit.z + reach; row++) {
        for (
          let column = Math.floor((edit.x - reach) / CELL_METRES);
          column * CELL_METRES <= edit.x + reach;
          column++
        ) {
          const filed = this.cells.get(keyOf(column, row));
          if (filed) filed.push(edit);
          else this.cells.set(keyOf(column, row), [edit]);
        }
      }
    }
  }

  /** Those that may touch a place, in the scene's order. */
  near(x: number, z: number): readonly Edit[] {
    if (this.cells.size === 0) return NONE;
    return this.cells.get(keyOf(Math.floor(x / CELL_METRES), Math.floor(z / CELL_METRES))) ?? NONE;
  }

  reshape(x: number, z: number, natural: number): number {
    let height = natural;
    for (const edit of this.near(x, z)) {
      if (edit.kind === 'level') height = lerp(height, edit.height, strengthOf(edit, x, z));
      if (edit.kind === 'raise') height += edit.height * strengthOf(edit, x, z);
    }
    return height;
  }

  /** How fully a place is cleared of plants. */
  clearing(x: number, z: number): number {
    let cleared = 0;
    for (const edit of this.near(x, z)) if (edit.kind === 'clear') cleared = Math.max(cleared, strengthOf(edit, x, z));
    return cleared;
  }

  /** The share of the natural relief that `level` edits leave at a place. */
  unlevelled(x: number, z: number): number {
    let left = 1;
    for (const edit of this.near(x, z)) if (edit.kind === 'level') left *= 1 - strengthOf(edit, x, z);
    return left;
  }
}
