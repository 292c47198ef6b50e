import type { Quality } from '../state/quality';
import { ViewCone } from '../world/view-cone';
import type { Graphics } from './graphics';

/** With this much of the cone's slack used, the rest lasts until the chooser's next turn. */
const EARLY_SHARE = 0.8;

/**
 * Tells one chooser of instances when to choose again. Choosing is the heaviest work of a frame, so land and water
 * take the even frames and plants and grass the odd, unless waiting would leave a gap in the view.
 */
export class ViewWatch {
  /** What to choose for. */
  readonly cone = new ViewCone();
  private quality: Quality | null = null;
  private featureRevision = -1;
  private tileRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly turn: 'even' | 'odd',
  ) {}

  /** `tileRevision` rises with each tile that the chooser reads. When this is true, the cone has been aimed afresh. */
  isDue(tileRevision: number): boolean {
    const { cone, graphics } = this;
    const { view, quality, loading } = graphics.stage;
    const changed = quality !== this.quality || graphics.featureRevision !== this.featureRevision;
    const hasTurn = !loading.finished || (graphics.app.frame % 2 === 0) === (this.turn === 'even');
    const current = hasTurn ? tileRevision === this.tileRevision && cone.covers(view, EARLY_SHARE) : cone.covers(view);
    if (current && !changed) return false;
    cone.aim(view);
    this.quality = quality;
    this.featureRevision = graphics.featureRevision;
    this.tileRevision = tileRevision;
    return true;
  }

  /** Makes it due at once. */
  forget(): void {
    this.quality = null;
  }
}
