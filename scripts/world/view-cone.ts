import { RADIANS_PER_DEGREE } from '../math/scalar';
import { copyPoint, type Point, point } from '../math/vector';
import type { ViewState } from '../state/player-state';

/** Scattered things are chosen for a view this much wider and longer, and kept until the head uses the slack up. */
const SLACK_RADIANS = 5 * RADIANS_PER_DEGREE;
export const SLACK_METRES = 0.8;
/** The most that a cone for a runner may ask for instead. */
export const MOST_SLACK_METRES = 2;

/** The cone is put this share of its slack ahead of a moving eye, so that the eye uses the slack behind it as well. */
const LEAD_SHARE = 0.9;

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y + a.z * b.z;

/** A view frustum with some slack, in world metres. It saves choosing and uploading instances in every frame. */
export class ViewCone {
  readonly eye = point(Number.NaN);
  slackMetres = SLACK_METRES;
  private readonly lastEye = point(Number.NaN);
  private readonly forward = point();
  private readonly up = point();
  private tanHalfWidth = 0;
  private tanHalfHeight = 0;
  private originX = 0;
  private originZ = 0;
  /** The inward normals of the four sides. */
  private readonly normals = new Float64Array(12);

  /** Whether all that `view` shows lies inside this cone, with at most `share` of the slack for turning used. */
  covers(view: ViewState, share = 1): boolean {
    return (
      this.reaches(view.eye) &&
      // Two turns of this size together stay within the slack.
      Math.min(dot(view.forward, this.forward), dot(view.up, this.up)) >
        Math.cos(share * SLACK_RADIANS * Math.SQRT1_2) &&
      Math.abs(view.tanHalfWidth - this.tanHalfWidth) + Math.abs(view.tanHalfHeight - this.tanHalfHeight) < 0.01 &&
      view.origin.x === this.originX &&
      view.origin.z === this.originZ
    );
  }

  /** Whether an eye at this place is within the slack. */
  reaches({ x, y, z }: Point): boolean {
    const { eye } = this;
    return (x - eye.x) ** 2 + (y - eye.y) ** 2 + (z - eye.z) ** 2 < this.slackMetres ** 2;
  }

  aim(view: ViewState, slackMetres = SLACK_METRES): void {
    this.slackMetres = slackMetres;
    const { forward, up } = this;
    copyPoint(forward, view.forward);
    copyPoint(up, view.up);
    this.lead(view.eye);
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
      const slack = SLACK_RADIANS * 1.3;
      const angle = Math.min(Math.PI / 2, Math.atan(sideways ? view.tanHalfWidth : view.tanHalfHeight) + slack);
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
      if (depth + extent < -this.slackMetres) return false;
    }
    return true;
  }

  /** Goes on from `now` as far again as the eye has come since the last aim, up to the lead. */
  private lead(now: Point): void {
    const { eye, lastEye } = this;
    if (Number.isNaN(lastEye.x)) copyPoint(lastEye, now);
    const [x, y, z] = [now.x - lastEye.x, now.y - lastEye.y, now.z - lastEye.z];
    const share = Math.min(1, (LEAD_SHARE * this.slackMetres) / Math.sqrt(x * x + y * y + z * z));
    eye.x = now.x + x * share;
    eye.y = now.y + y * share;
    eye.z = now.z + z * share;
    copyPoint(lastEye, now);
  }
}
