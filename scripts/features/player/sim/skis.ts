import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { MovementSettings } from '../movement-attributes';

type SkiSettings = MovementSettings['skiing'];

/** Turns a share of speed kept in each sixtieth of a second into a rate that holds at any frame rate. */
export function dragRate(keptPerSixtieth: number): number {
  return -60 * Math.log(keptPerSixtieth);
}

/** The exact speed after `dt` under a steady acceleration and a drag in proportion to speed. */
function accelerate(speed: number, acceleration: number, drag: number, dt: number): number {
  const terminal = acceleration / drag;
  return terminal + (speed - terminal) * Math.exp(-drag * dt);
}

/** Advances `velocity` on snow. `effort` is where the skier pushes: 1 long for a full push, and longer in a sprint. */
export function ski(velocity: Point, effort: Point, slope: Point, settings: SkiSettings, dt: number): void {
  // The pull stops growing at 45°, so that any slope can be climbed.
  const pull = -settings.slopePull / Math.max(1, length2(slope.x, slope.z));
  const coasting = dragRate(settings.keptCoasting);
  const strength = length2(effort.x, effort.z);
  if (strength === 0) {
    velocity.x = accelerate(velocity.x, slope.x * pull, coasting, dt);
    velocity.z = accelerate(velocity.z, slope.z * pull, coasting, dt);
  } else {
    const edging = dragRate(settings.keptPushing);
    const x = effort.x / strength;
    const z = effort.z / strength;
    const speed = velocity.x * x + velocity.z * z;
    const pullAlong = (slope.x * x + slope.z * z) * pull;
    const pushed = accelerate(speed, pullAlong + strength * settings.push, edging, dt);
    // The edges bite across the push, which carves a turn. Along it, pushing is never slower than coasting.
    const along = Math.max(pushed, accelerate(speed, pullAlong, coasting, dt));
    const across = accelerate(velocity.z * x - velocity.x * z, (slope.z * x - slope.x * z) * pull, edging, dt);
    velocity.x = along * x - across * z;
    velocity.z = along * z + across * x;
  }
  const excess = Math.max(1, length2(velocity.x, velocity.z) / settings.maxSpeed);
  velocity.x /= excess;
  velocity.z /= excess;
}
