import { copyPoint, distanceBetween, dotPoints, type Point, point } from '../../../core/math/vector';
import type { ViewState } from '../../../core/view-state';

export type Pose = Pick<ViewState, 'eye' | 'forward' | 'up'>;

const createPose = (): Pose => ({ eye: point(), forward: point(), up: point() });

/** Writes the point that lies past `to` by `times` the way that it is from `from`. */
function goOn(from: Point, to: Point, times: number, out: Point): void {
  out.x = to.x + times * (to.x - from.x);
  out.y = to.y + times * (to.y - from.y);
  out.z = to.z + times * (to.z - from.z);
}

/** Takes `times` `axis` away from a direction, and gives it a length of 1 again. */
function straighten(direction: Point, axis: Point, times: number): void {
  const x = direction.x - times * axis.x;
  const y = direction.y - times * axis.y;
  const z = direction.z - times * axis.z;
  const length = Math.sqrt(x * x + y * y + z * z);
  direction.x = x / length;
  direction.y = y / length;
  direction.z = z / length;
}

/** Where the head will be, if it goes on as it did over the last frame. */
export class PosePredictor {
  private now = createPose();
  private before = createPose();
  private readonly soon = createPose();

  /** Call once a frame. */
  follow({ eye, forward, up }: Pose): void {
    const { before } = this;
    this.before = this.now;
    this.now = before;
    copyPoint(before.eye, eye);
    copyPoint(before.forward, forward);
    copyPoint(before.up, up);
  }

  /** In metres a frame. */
  get pace(): number {
    return distanceBetween(this.now.eye, this.before.eye);
  }

  /** In about radians a frame. */
  get spin(): number {
    const { now, before } = this;
    return Math.max(distanceBetween(now.forward, before.forward), distanceBetween(now.up, before.up));
  }

  /** The head after so many more frames of travel, and of turning. The next call writes over it. */
  after(travelFrames: number, turnFrames: number): Pose {
    const { now, before, soon } = this;
    goOn(before.eye, now.eye, travelFrames, soon.eye);
    goOn(before.forward, now.forward, turnFrames, soon.forward);
    goOn(before.up, now.up, turnFrames, soon.up);
    straighten(soon.forward, soon.forward, 0);
    straighten(soon.up, soon.forward, dotPoints(soon.up, soon.forward));
    return soon;
  }
}
