import type { Quality } from '../state/quality';
import { Foresight } from '../world/foresight';
import { MOST_SLACK_METRES, SLACK_METRES, TURN_RADIANS, ViewCone } from '../world/view-cone';
import type { Graphics } from './graphics';
import { framesBetween, hasTurn, ROUND_FRAMES, type Turn } from './turns';

/** How long a moving player's news of tiles can wait. They come early, and all is chosen again by then anyway. */
export const NEWS_FRAMES = 9 * ROUND_FRAMES;
/** In metres a second. It goes by the player, not the head, so that all who share the horizon agree. */
const MOVING_SPEED = 1.3;
/** In metres and radians a frame. Any faster is a teleport or a snap turn, and will not go on. */
const [FASTEST_PACE, FASTEST_SPIN] = [1, 0.12];
/** The cone is put ahead of a moving head, by up to these shares of its slack, so that the slack behind is used too. */
const [TRAVEL_LEAD, TURN_LEAD] = [0.9, 0.7];
/** A head that barely moves is led no farther than it would go in this many frames. */
const MOST_LEAD_FRAMES = 6 * ROUND_FRAMES;

/**
 * Tells one chooser of instances when to choose again. Choosing is the heaviest work of a frame, so it waits for its
 * turn, unless that would leave a gap in the view.
 */
export class ViewWatch {
  /** What to choose for. */
  readonly cone = new ViewCone();
  private readonly head = new Foresight();
  /** Up to the last frame before the next turn, and a little more in case the pace picks up. */
  private readonly foreseenFrames: number;
  private quality: Quality | null = null;
  private featureRevision = -1;
  private revision = -1;
  private chosenFrame = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly turn: Turn,
    /** With more slack things are chosen less often, and more of them are drawn unseen. */
    private readonly slackMetres = { standing: SLACK_METRES, moving: MOST_SLACK_METRES },
  ) {
    this.foreseenFrames = framesBetween(turn) - 0.9;
  }

  /**
   * Call once a frame. `revision` rises when what the chooser reads has changed, which on the move can wait until
   * `patienceFrames` after the last choice. When this is true, the cone has been aimed afresh.
   */
  isDue(revision: number, patienceFrames = 0): boolean {
    const { graphics } = this;
    const { app } = graphics;
    const { view, quality, loading } = graphics.stage;
    this.head.follow(view);
    const changed = quality !== this.quality || graphics.featureRevision !== this.featureRevision;
    const inTurn = !loading.finished || hasTurn(app, this.turn);
    if (!changed && !(inTurn ? this.wantsTurn(revision, patienceFrames) : this.cannotWait())) return false;
    this.aim();
    this.quality = quality;
    this.featureRevision = graphics.featureRevision;
    this.revision = revision;
    this.chosenFrame = app.frame;
    return true;
  }

  /** Makes it due at once. */
  forget(): void {
    this.quality = null;
  }

  private wantsTurn(revision: number, patienceFrames: number): boolean {
    const { cone, graphics, foreseenFrames } = this;
    const { view } = graphics.stage;
    const impatient = !this.moving || graphics.app.frame - this.chosenFrame >= patienceFrames;
    if (revision !== this.revision && impatient) return true;
    return !cone.covers(view) || !cone.covers(view, this.head.after(foreseenFrames, foreseenFrames));
  }

  private cannotWait(): boolean {
    return !this.graphics.blackedOut && !this.cone.covers(this.graphics.stage.view);
  }

  private get moving(): boolean {
    return this.graphics.stage.player.speed > MOVING_SPEED;
  }

  private aim(): void {
    const { view } = this.graphics.stage;
    const { pace, spin } = this.head;
    const slack = this.moving ? this.slackMetres.moving : this.slackMetres.standing;
    const travelFrames = pace < FASTEST_PACE ? Math.min(MOST_LEAD_FRAMES, (TRAVEL_LEAD * slack) / pace) : 0;
    const turnFrames = spin < FASTEST_SPIN ? Math.min(ROUND_FRAMES, (TURN_LEAD * TURN_RADIANS) / spin) : 0;
    this.cone.aim(view, slack, this.head.after(travelFrames, turnFrames));
  }
}
