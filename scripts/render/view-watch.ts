import { length2 } from '../math/scalar';
import { copyPoint, type Point, point } from '../math/vector';
import type { Quality } from '../state/quality';
import { MOST_SLACK_METRES, SLACK_METRES, ViewCone } from '../world/view-cone';
import type { Graphics } from './graphics';
import { hasTurn, ROUND_FRAMES, type Turn } from './turns';

/** Once the head has turned through this much of the cone's slack, the rest may not last until the next turn. */
const EARLY_SHARE = 0.8;
/** Tiles come early. A player who is moving has them chosen within this many frames anyway. */
const NEWS_FRAMES = 30;
/** Up to the last frame before the next turn, and a little more in case the pace picks up. */
const FORESEEN_FRAMES = ROUND_FRAMES - 0.9;
/** In metres a frame. A runner would use the least slack up in 17 frames or fewer. Any faster is a jump to somewhere else. */
const RUNNING = [0.09, 1];

/**
 * Tells one chooser of instances when to choose again. Choosing is the heaviest work of a frame, so it waits for its
 * turn, unless that would leave a gap in the view.
 */
export class ViewWatch {
  /** What to choose for. */
  readonly cone = new ViewCone();
  /** Whether what was chosen before will still do for the frame in which `isDue` was last true. */
  hasFrameToSpare = false;
  private readonly lastEye = point();
  private readonly soonEye = point();
  private quality: Quality | null = null;
  private featureRevision = -1;
  private tileRevision = -1;
  private chosenFrame = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly turn: Turn,
    /** With more slack a runner has things chosen less often, and more of them are drawn unseen. */
    private readonly runningSlackMetres = MOST_SLACK_METRES,
  ) {}

  /** `tileRevision` rises with each tile that the chooser reads. When this is true, the cone has been aimed afresh. */
  isDue(tileRevision: number): boolean {
    const { cone, graphics } = this;
    const { view, quality, loading } = graphics.stage;
    const changed = quality !== this.quality || graphics.featureRevision !== this.featureRevision;
    const { app } = graphics;
    const news =
      tileRevision !== this.tileRevision && (!loading.finished || app.frame - this.chosenFrame >= NEWS_FRAMES);
    const pace = this.foresee(view.eye);
    const current =
      !loading.finished || hasTurn(app, this.turn)
        ? !news && cone.covers(view, EARLY_SHARE) && cone.reaches(this.soonEye)
        : graphics.blackedOut || cone.covers(view);
    if (current && !changed) return false;
    this.hasFrameToSpare = loading.finished && !changed && (graphics.blackedOut || cone.covers(view));
    cone.aim(view, pace > RUNNING[0] && pace < RUNNING[1] ? this.runningSlackMetres : SLACK_METRES);
    this.quality = quality;
    this.featureRevision = graphics.featureRevision;
    this.tileRevision = tileRevision;
    this.chosenFrame = app.frame;
    return true;
  }

  /** Makes it due at once. */
  forget(): void {
    this.quality = null;
  }

  /** Returns how far the eye has come since the last frame. */
  private foresee(eye: Point): number {
    const { lastEye, soonEye } = this;
    soonEye.x = eye.x + FORESEEN_FRAMES * (eye.x - lastEye.x);
    soonEye.y = eye.y + FORESEEN_FRAMES * (eye.y - lastEye.y);
    soonEye.z = eye.z + FORESEEN_FRAMES * (eye.z - lastEye.z);
    const pace = length2(eye.x - lastEye.x, eye.z - lastEye.z);
    copyPoint(lastEye, eye);
    return pace;
  }
}
