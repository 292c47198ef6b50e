import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { copyPoint, distanceBetween, dotPoints, point } from '../../../core/math/vector';
import type { ViewState } from '../../../core/view-state';
import type { Pose } from './pose-predictor';

/** Scattered things are culled for a view this much wider and longer, and kept until the head uses the padding up. */
const PADDING_RADIANS = 5 * RADIANS_PER_DEGREE;
export const PADDING_METRES = 0.8;
/** The most that a frustum for a moving eye may ask for instead. */
export const MOST_PADDING_METRES = 2;

/** How far the head may turn. Two turns of this size together stay within the padding. */
export const TURN_RADIANS = PADDING_RADIANS * Math.SQRT1_2;
const TURN_COSINE = Math.cos(TURN_RADIANS);

/** A view frustum with some padding, in world metres. It saves choosing and uploading instances in every frame. */
export class PaddedFrustum {
  readonly eye = point(Number.NaN);
  paddingMetres = PADDING_METRES;
  private readonly forward = point();
  private readonly up = point();
  private tanHalfWidth = 0;
  private tanHalfHeight = 0;
  private originX = 0;
  private originZ = 0;
  /** The inward normals of the four sides. */
  private readonly normals = new Float64Array(12);

  /** Whether all that `view` shows lies inside this frustum, or would if the head had another `pose`. */
  covers(view: ViewState, pose: Pose = view): boolean {
    return (
      distanceBetween(pose.eye, this.eye) < this.paddingMetres &&
      Math.min(dotPoints(pose.forward, this.forward), dotPoints(pose.up, this.up)) > TURN_COSINE &&
      Math.abs(view.tanHalfWidth - this.tanHalfWidth) + Math.abs(view.tanHalfHeight - this.tanHalfHeight) < 0.01 &&
      view.origin.x === this.originX &&
      view.origin.z === this.originZ
    );
  }

  aim(view: ViewState, paddingMetres = PADDING_METRES, pose: Pose = view): void {
    this.paddingMetres = paddingMetres;
    const { forward, up } = this;
    copyPoint(this.eye, pose.eye);
    copyPoint(forward, pose.forward);
    copyPoint(up, pose.up);
    this.tanHalfWidth = view.tanHalfWidth;
    this.tanHalfHeight = view.tanHalfHeight;
    this.originX = view.origin.x;
    this.originZ = view.origin.z;
    const rightX = forward.y * up.z - forward.z * up.y;
    const rightY = forward.z * up.x - forward.x * up.z;
    const rightZ = forward.x * up.y - forward.y * up.x;
    for (let side = 0; side < 4; side++) {
      const sideways = side < 2;
      // At its corners a frustum's side lies farther from the axis that it turns about, so it needs a wider turn.
      const padding = PADDING_RADIANS * 1.3;
      const angle = Math.min(Math.PI / 2, Math.atan(sideways ? view.tanHalfWidth : view.tanHalfHeight) + padding);
      const ahead = Math.sin(angle);
      const aside = Math.cos(angle) * (side % 2 === 0 ? 1 : -1);
      this.normals[3 * side] = forward.x * ahead + (sideways ? rightX : up.x) * aside;
      this.normals[3 * side + 1] = forward.y * ahead + (sideways ? rightY : up.y) * aside;
      this.normals[3 * side + 2] = forward.z * ahead + (sideways ? rightZ : up.z) * aside;
    }
  }

  /** Whether a box may show. Its middle is given from the eye; it is `half` wide and `halfHeight` tall each way. */
  showsBox(x: number, y: number, z: number, half: number, halfHeight: number): boolean {
    const { normals } = this;
    for (let at = 0; at < 12; at += 3) {
      const depth = normals[at] * x + normals[at + 1] * y + normals[at + 2] * z;
      const extent =
        (Math.abs(normals[at]) + Math.abs(normals[at + 2])) * half + Math.abs(normals[at + 1]) * halfHeight;
      if (depth + extent < -this.paddingMetres) return false;
    }
    return true;
  }
}
