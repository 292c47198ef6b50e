import { ORIGIN_STEP_METRES } from '../../../core/view-state';

/** More than half a step, so that pacing to and fro over one line does not move the origin each time. */
const PADDING_METRES = 0.75 * ORIGIN_STEP_METRES;

/** One coordinate of the floating origin, given the player's. */
export function followOrigin(origin: number, position: number): number {
  if (Math.abs(position - origin) <= PADDING_METRES) return origin;
  return Math.round(position / ORIGIN_STEP_METRES) * ORIGIN_STEP_METRES;
}
