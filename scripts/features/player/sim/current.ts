import { length2, smoothstep } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Body } from './body';

/** In m²/s, depth times speed: feet hold against the first, and are swept away by the second. */
const FOOTING = { holds: 0.8, lost: 3.5 };
/** Over this last share of the depth at which they would swim, the water takes a wader's weight. */
const LIFTING_SHARE = 0.2;
/** No torrent carries the player faster than this, in metres a second, for comfort's sake. */
export const FASTEST_DRIFT = 2.5;
/** How quickly a body takes up the water's speed, a second. */
const DRAG_RATE = 2;
const STILL_METRES_PER_SECOND = 1e-3;

/** Eases the velocity that the current gives the player. `immersion` is 0 on dry land, and 1 for a swimmer. */
export function followCurrent(drift: Point, body: Body, immersion: number, dt: number): void {
  // Whoever goes over a fall keeps their speed, and so lands in its pool.
  if (body.airborne) return;
  const speed = length2(body.flow.x, body.flow.z);
  const swept = smoothstep(FOOTING.holds, FOOTING.lost, speed * body.waterDepth);
  const share = Math.max(swept, smoothstep(1 - LIFTING_SHARE, 1, immersion)) * Math.min(1, FASTEST_DRIFT / speed);
  // Feet that find dry ground stop at once.
  const kept = body.waterDepth > 0 ? Math.exp(-DRAG_RATE * dt) : 0;
  drift.x = drift.x * kept + body.flow.x * share * (1 - kept);
  drift.z = drift.z * kept + body.flow.z * share * (1 - kept);
  if (share * speed === 0 && length2(drift.x, drift.z) < STILL_METRES_PER_SECOND) drift.x = drift.z = 0;
}
