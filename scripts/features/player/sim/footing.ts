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
  if (waterDepth > 0) return 'water';
  const slope = footing.slopeNear(feet.x, feet.z);
  const rise = length2(slope.x, slope.z);
  const zone = ground.zoneHeightAt(feet.x, feet.z, supportY);
  if (zone >= ground.snowline) return rise > BARE_RISE.snow ? 'rock' : 'snow';
  const crag = rise > BARE_RISE.turf && landY > ground.shoreLevel;
  return crag || supportY > landY || zone >= ground.rockline ? 'rock' : 'grass';
}
