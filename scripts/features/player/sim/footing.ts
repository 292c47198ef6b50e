import type { Ground } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import { BARE_RISE } from '../../terrain/sim';
import type { Surface } from './player-state';

/** Anything slower is standing still. */
export const MOVING_METRES_PER_SECOND = 0.1;

export interface Footing {
  readonly ground: Ground;
  readonly feet: Point;
  readonly waterDepth: number;
  /** The height of the land, and of whatever is stood on there. */
  readonly landY: number;
  readonly supportY: number;
  slopeNear(x: number, z: number): Readonly<Point>;
}

export function surfaceUnder(footing: Footing): Surface {
  const { ground, waterDepth, supportY, landY, feet } = footing;
  if (waterDepth > 0 || (supportY <= landY && ground.isInlandWater(feet.x, feet.z))) return 'water';
  const slope = footing.slopeNear(feet.x, feet.z);
  const rise = length2(slope.x, slope.z);
  if (supportY >= ground.snowline) return rise > BARE_RISE.snow ? 'rock' : 'snow';
  const crag = rise > BARE_RISE.turf && landY > ground.shoreLevel;
  return crag || supportY > landY || supportY >= ground.rockline ? 'rock' : 'grass';
}
