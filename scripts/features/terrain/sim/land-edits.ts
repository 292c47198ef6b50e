import type { Edit } from '../land-attributes';
import { EditIndex, strengthOf } from './edit-index';

/** What later edits have covered to within this share is not looked at. */
const COVERED = 1e-9;

/** What the scene's edits do to the land at a place. */
export class LandEdits {
  readonly repaints: EditIndex;
  private readonly shapes: EditIndex;
  private readonly levels: EditIndex;
  private readonly clears: EditIndex;

  constructor(edits: readonly Edit[]) {
    const indexOf = (...kinds: Edit['kind'][]): EditIndex =>
      new EditIndex(edits.filter(({ kind }) => kinds.includes(kind)));
    this.repaints = indexOf('repaint');
    this.shapes = indexOf('level', 'raise');
    this.levels = indexOf('level');
    this.clears = indexOf('clear');
  }

  reshape(x: number, z: number, natural: number): number {
    const edits = this.shapes.near(x, z);
    let height = 0;
    let showing = 1;
    for (let index = edits.length - 1; index >= 0 && showing > COVERED; index--) {
      const edit = edits[index];
      const share = showing * strengthOf(edit, x, z);
      height += share * edit.height;
      if (edit.kind === 'level') showing -= share;
    }
    return height + showing * natural;
  }

  /** How fully a place is cleared of plants. */
  clearing(x: number, z: number): number {
    const edits = this.clears.near(x, z);
    let cleared = 0;
    for (let index = 0; index < edits.length && cleared < 1; index++) {
      cleared = Math.max(cleared, strengthOf(edits[index], x, z));
    }
    return cleared;
  }

  /** The share of the natural relief that `level` edits leave at a place. */
  unlevelled(x: number, z: number): number {
    const edits = this.levels.near(x, z);
    let left = 1;
    for (let index = 0; index < edits.length && left > COVERED; index++) left *= 1 - strengthOf(edits[index], x, z);
    return left;
  }
}
