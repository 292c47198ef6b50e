import type { Edit } from '../edit-attributes';
import { EditIndex } from './edit-index';
import { distanceTo, footprintOf, strengthOf, TRAIL_MARGIN_METRES, VERGE_METRES } from './footprint';

/** What later edits have covered to within this share is not looked at. */
const COVERED = 1e-9;

/** What the scene's edits do to the land at a place. */
export class LandEdits {
  readonly repaints: EditIndex;
  readonly trails: EditIndex;
  private readonly shapes: EditIndex;
  private readonly levels: EditIndex;
  private readonly clears: EditIndex;

  constructor(edits: readonly Edit[]) {
    const footprints = edits.filter(({ kind }) => kind !== 'river').map(footprintOf);
    const indexOf = (...kinds: Edit['kind'][]): EditIndex =>
      new EditIndex(footprints.filter(({ kind }) => kinds.includes(kind)));
    this.repaints = indexOf('repaint');
    this.trails = indexOf('trail');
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

  /** Whether any edit but a river has changed a place. */
  touches(x: number, z: number): boolean {
    const repainted = this.repaints.near(x, z).some((edit) => strengthOf(edit, x, z) > 0);
    return repainted || this.clearing(x, z) > 0 || this.reshape(x, z, 1) !== 1 || this.offTrail(x, z) < VERGE_METRES;
  }

  /** The metres from a place to the edge of what is trodden, up to `TRAIL_MARGIN_METRES`. It is below 0 on a trail. */
  offTrail(x: number, z: number): number {
    const trails = this.trails.near(x, z);
    let least = TRAIL_MARGIN_METRES;
    for (let index = 0; index < trails.length; index++)
      least = Math.min(least, distanceTo(trails[index], x, z) - trails[index].radius + VERGE_METRES);
    return least;
  }

  /** The share of the natural relief that `level` edits leave at a place. */
  unlevelled(x: number, z: number): number {
    const edits = this.levels.near(x, z);
    let left = 1;
    for (let index = 0; index < edits.length && left > COVERED; index++) left *= 1 - strengthOf(edits[index], x, z);
    return left;
  }
}
