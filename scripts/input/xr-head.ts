import { type GraphNode, Mat4, Vec3, type XrManager } from 'playcanvas';
import { signedDegrees, turnDegreesOf } from '../player/room';
import type { Tracking } from '../state/tracking';
import { copyPose } from './xr-pose';

/** The eyes lie to either side of the head's own point. This much more covers what they see from a metre on. */
const EYE_MARGIN = 1.04;

/** Measures a view that holds every eye's frustum. Each is lopsided, and on some headsets turned outwards too. */
export function measureFieldOfView(pose: XRViewerPose, out: Pick<Tracking, 'tanHalfWidth' | 'tanHalfHeight'>): void {
  const matrix = (values: Float32Array): Mat4 => new Mat4().set([...values]);
  out.tanHalfWidth = out.tanHalfHeight = 0;
  for (const { projectionMatrix: lens, transform } of pose.views) {
    const eyeToHead = matrix(pose.transform.inverse.matrix).mul(matrix(transform.matrix));
    for (const x of [-1, 1]) {
      for (const y of [-1, 1]) {
        const corner = eyeToHead.transformVector(new Vec3((x + lens[8]) / lens[0], (y + lens[9]) / lens[5], -1));
        const depth = Math.max(0.05, -corner.z) / EYE_MARGIN;
        out.tanHalfWidth = Math.max(out.tanHalfWidth, Math.abs(corner.x) / depth);
        out.tanHalfHeight = Math.max(out.tanHalfHeight, Math.abs(corner.y) / depth);
      }
    }
  }
}

/** Follows the head through one session. */
export class XrHead {
  /** Whether the last pose was in the same space as the next will be. */
  private continuous = false;
  private seated = false;
  private readonly measuredLens = new Mat4();

  constructor(
    private readonly xr: XrManager,
    private readonly tracking: Tracking,
    readonly room: XRReferenceSpace,
  ) {
    // The engine does not listen for recentring. The space ends with its session, and this listener with it.
    room.addEventListener('reset', () => {
      this.continuous = false;
    });
  }

  /** `seatedEyeHeight` is where to raise the eyes to, or null for a player who stands. */
  read(frame: XRFrame, camera: GraphNode, seatedEyeHeight: number | null): void {
    const { tracking, continuous } = this;
    const { head, headStep, headTurnDegrees } = tracking;
    const { x, z } = head.position;
    copyPose(head, camera.getLocalPosition(), camera.getLocalRotation());
    tracking.headTurnDegrees = turnDegreesOf(head);
    headStep.x = continuous ? head.position.x - x : 0;
    headStep.z = continuous ? head.position.z - z : 0;
    headStep.turnDegrees = continuous ? signedDegrees(tracking.headTurnDegrees - headTurnDegrees) : 0;
    this.continuous = true;

    // Measured once, so that leaning and ducking still move the eyes. Recentring measures again.
    if (seatedEyeHeight === null) tracking.lift = 0;
    else if (!continuous || !this.seated) tracking.lift = Math.max(0, seatedEyeHeight - head.position.y);
    this.seated = seatedEyeHeight !== null;

    const lens = this.xr.views.list[0]?.projMat;
    const pose = lens && !lens.equals(this.measuredLens) && frame.getViewerPose(this.room);
    if (!pose) return;
    this.measuredLens.copy(lens);
    measureFieldOfView(pose, tracking);
  }
}
