import type { Quality } from '../../../core/quality';
import type { Graphics } from '../../../engine/graphics';
import { frameOf } from '../../../engine/internals/frame-count';
import { ROUND_FRAMES, type TimeSlice } from '../../../engine/time-slice';
import { MOST_PADDING_METRES, PADDING_METRES, PaddedFrustum, TURN_RADIANS } from '../sim/padded-frustum';
import { PosePredictor } from '../sim/pose-predictor';

/** How long a moving player's news of tiles can wait. They come early, and all is culled again by then anyway. */
export const PATIENCE_FRAMES = 9 * ROUND_FRAMES;
/** In metres a second. It goes by the player, not the head, so that all who share the horizon agree. */
const MOVING_SPEED = 1.3;
/** In metres and radians a frame. Any faster is a teleport or a snap turn, and will not go on. */
const [FASTEST_PACE, FASTEST_SPIN] = [1, 0.12];
/** The frustum is put ahead of a moving head, by up to these shares of its padding, so that the padding behind is used too. */
const [TRAVEL_LEAD, TURN_LEAD] = [0.9, 0.7];
/** A head that barely moves is led no farther than it would go in this many frames. */
const MOST_LEAD_FRAMES = 6 * ROUND_FRAMES;

/**
 * Tells one culler of instances when to cull again. Culling is the heaviest work of a frame, so it waits for its
 * time slice, unless that would leave a gap in the view.
 */
export class CullInvalidation {
  /** What to cull for. */
  readonly frustum = new PaddedFrustum();
  private readonly head = new PosePredictor();
  /** Up to the last frame before the next slice, and a little more in case the pace picks up. */
  private readonly foreseenFrames: number;
  private quality: Quality | null = null;
  private featureRevision = -1;
  private revision = -1;
  private chosenFrame = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly slice: TimeSlice,
    /** With more padding things are culled less often, and more of them are drawn unseen. */
    private readonly paddingMetres = { standing: PADDING_METRES, moving: MOST_PADDING_METRES },
  ) {
    this.foreseenFrames = slice.framesBetween - 0.9;
  }

  /**
   * Call once a frame. `revision` rises when what the culler reads has changed, which on the move can wait until
   * `patienceFrames` after the last choice. When this is true, the frustum has been aimed afresh.
   */
  isDue(revision: number, patienceFrames = 0): boolean {
    const { graphics } = this;
    const { app } = graphics;
    const { view, quality, loading } = graphics.stage;
    this.head.follow(view);
    const changed = quality !== this.quality || graphics.featureRevision !== this.featureRevision;
    const inSlice = !loading.finished || this.slice.isDue(app);
    if (!changed && !(inSlice ? this.wantsSlice(revision, patienceFrames) : this.cannotWait())) return false;
    this.aim();
    this.quality = quality;
    this.featureRevision = graphics.featureRevision;
    this.revision = revision;
    this.chosenFrame = frameOf(app);
    return true;
  }

  /** Whether this frame is its slice, or the head has turned too far to wait for that. It changes nothing. */
  get mayBeDue(): boolean {
    return this.slice.isDue(this.graphics.app) || this.cannotWait();
  }

  /** Makes it due at once. */
  forget(): void {
    this.quality = null;
  }

  private wantsSlice(revision: number, patienceFrames: number): boolean {
    const { frustum, graphics, foreseenFrames } = this;
    const { view } = graphics.stage;
    const impatient = !this.moving || frameOf(graphics.app) - this.chosenFrame >= patienceFrames;
    if (revision !== this.revision && impatient) return true;
    return !frustum.covers(view) || !frustum.covers(view, this.head.after(foreseenFrames, foreseenFrames));
  }

  private cannotWait(): boolean {
    return !this.graphics.blackedOut && !this.frustum.covers(this.graphics.stage.view);
  }

  private get moving(): boolean {
    return this.graphics.stage.player.speed > MOVING_SPEED;
  }

  private aim(): void {
    const { view } = this.graphics.stage;
    const { pace, spin } = this.head;
    const padding = this.moving ? this.paddingMetres.moving : this.paddingMetres.standing;
    const travelFrames = pace < FASTEST_PACE ? Math.min(MOST_LEAD_FRAMES, (TRAVEL_LEAD * padding) / pace) : 0;
    const turnFrames = spin < FASTEST_SPIN ? Math.min(ROUND_FRAMES, (TURN_LEAD * TURN_RADIANS) / spin) : 0;
    this.frustum.aim(view, padding, this.head.after(travelFrames, turnFrames));
  }
}
