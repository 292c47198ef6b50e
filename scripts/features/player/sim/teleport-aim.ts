import { quantity, type Settings } from '../../../core/attributes';
import { type Ground, type Solid, surfaceAt } from '../../../core/ground';
import { length2, lerp, RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import { slopeAt } from './surroundings';

export const teleportAttributes = {
  range: quantity(12, [2, 50], 'm', 'How far a teleport reaches over level ground.'),
  steepestSlope: quantity(60, [10, 89], '°', 'The steepest ground that can be teleported onto.'),
};

/** No longer than the clearance, or the arc could step over a sapling. */
const STRIDE_METRES = 0.3;
/** Downhill an arc carries farther than its range, but not without limit. */
const MOST_STRIDES = 300;
/** A landing in front of a trunk leaves this much room for the player. */
const CLEARANCE_METRES = 0.3;

/** Finds where a teleport would land. */
export class TeleportAim {
  /** With `start` and `landing`, the three points of the quadratic Bézier curve that is the arc. */
  readonly start = point();
  readonly control = point();
  readonly landing = point();
  /** How the ground rises at the landing, along X and along Z. */
  readonly slope = point();
  allowed = false;
  private readonly probe = point();
  private lastY = 0;
  private blocked = false;
  private perchY = -Infinity;

  constructor(private readonly settings: Settings<typeof teleportAttributes>) {}

  private readonly meet = (solid: Readonly<Solid>): void => {
    const { probe } = this;
    const distance = length2(probe.x - solid.x, probe.z - solid.z);
    if (probe.y > solid.top) return;
    if (solid.kind === 'trunk') this.blocked ||= distance < solid.radius + CLEARANCE_METRES / 2;
    else if (distance < solid.radius && this.lastY >= solid.top) this.perchY = Math.max(this.perchY, solid.top);
    else this.blocked ||= distance < solid.radius;
  };

  /**
   * Throws from `start` along a unit `direction`. A `straight` aim, for the eyes, does not fall. One that meets the
   * side of something, or runs out of range, lands on the ground below.
   */
  trace(ground: Ground, direction: Readonly<Point>, straight: boolean): void {
    const { start, probe, landing, control } = this;
    const { range } = this.settings;
    const strides = straight ? range / STRIDE_METRES : MOST_STRIDES;
    const sag = straight ? 0 : 1 / (2 * range);
    this.blocked = false;
    this.perchY = -Infinity;
    probe.y = start.y;
    let clearance = start.y - surfaceAt(ground, start.x, start.z);
    let flown = 0;
    for (let stride = 1; stride <= strides; stride++) {
      const length = stride * STRIDE_METRES;
      this.lastY = probe.y;
      probe.x = start.x + direction.x * length;
      probe.y = start.y + direction.y * length - sag * length * length;
      probe.z = start.z + direction.z * length;
      ground.visitSolids(probe.x, probe.z, CLEARANCE_METRES, this.meet);
      if (this.blocked) {
        flown = Math.max(0, flown - CLEARANCE_METRES / 2);
        break;
      }
      const height = probe.y - Math.max(this.perchY, surfaceAt(ground, probe.x, probe.z));
      // A swimmer's hand may start under the water, so only coming down through the surface is a landing.
      if (height <= 0 && (clearance > 0 || height < clearance)) {
        const above = this.perchY > -Infinity ? this.lastY - this.perchY : clearance;
        flown = lerp(flown, length, above > 0 ? above / (above - height) : 0);
        break;
      }
      clearance = height;
      flown = length;
    }
    landing.x = start.x + direction.x * flown;
    landing.z = start.z + direction.z * flown;
    control.x = (start.x + landing.x) / 2;
    control.y = start.y + (direction.y * flown) / 2;
    control.z = (start.z + landing.z) / 2;
    this.judgeLanding(ground);
  }

  private judgeLanding(ground: Ground): void {
    const { landing, slope } = this;
    const landY = ground.heightAt(landing.x, landing.z);
    landing.y = Math.max(surfaceAt(ground, landing.x, landing.z), this.blocked ? -Infinity : this.perchY);
    if (landing.y > landY) slope.x = slope.z = 0;
    else slopeAt(ground, landing.x, landing.z, slope);
    this.allowed = length2(slope.x, slope.z) <= Math.tan(this.settings.steepestSlope * RADIANS_PER_DEGREE);
  }
}
