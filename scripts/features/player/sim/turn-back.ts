import type { Boundary } from '../../../core/boundary';
import { RADIANS_PER_DEGREE, ramp } from '../../../core/math/scalar';
import type { PlayerState } from './player-state';
import { signedDegrees } from './room';

const FASTEST_DEGREES_PER_SECOND = 40;

/** How fast to turn a player who is walking out, in degrees a second clockwise. It ends once they are heading in. */
export function turnBack(boundary: Boundary, { position, headingDegrees }: Readonly<PlayerState>): number {
  const nearness = boundary.nearnessAt(position.x, position.z);
  const { x, z } = boundary.inward;
  const astray = signedDegrees(Math.atan2(z, x) / RADIANS_PER_DEGREE - headingDegrees);
  return Math.sign(astray) * FASTEST_DEGREES_PER_SECOND * ramp(0.3, 0.8, nearness) * ramp(50, 90, Math.abs(astray));
}
