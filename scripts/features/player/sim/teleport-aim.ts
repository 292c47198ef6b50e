import { quantity, type Settings, settingsFrom } from '../../../core/attributes';
import { type Ground, HEADROOM_METRES, type Solid, surfaceAt } from '../../../core/ground';
import { length2, lerp, RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { copyPoint, type Point, point } from '../../../core/math/vector';
import { type MovementSettings, movementAttributes } from '../movement-attributes';
import { Clearance } from './clearance';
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
const HAIR_METRES = 0.01;
const ENDS = [point(), point()];
const BUILD: Pick<MovementSettings, 'radius' | 'stepHeight'> = settingsFrom(movementAttributes);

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
  private readonly last = point();
  /** The share of this stride at which it first passes through a face, and whether it comes down on a floor there. */
  private crossing = Infinity;
  private onFloor = false;
  private readonly near = new Clearance(BUILD);
  private blocked = false;
  private perchY = -Infinity;

  constructor(private readonly settings: Settings<typeof teleportAttributes>) {}

  private readonly meet = (solid: Readonly<Solid>): void => {
    const { probe, last } = this;
    if (solid.faces) {
      this.cross(solid);
      return;
    }
    const distance = length2(probe.x - solid.x, probe.z - solid.z);
    if (probe.y > solid.top && (solid.bottom === undefined || last.y > solid.bottom)) return;
    if (Math.max(probe.y, last.y) < (solid.bottom ?? -Infinity)) return;
    if (solid.kind === 'trunk') this.blocked ||= distance < solid.radius + CLEARANCE_METRES / 2;
    else if (distance < solid.radius && last.y >= solid.top) this.perchY = Math.max(this.perchY, solid.top);
    else this.blocked ||= distance < solid.radius;
  };

  private readonly cross = ({ faces }: Readonly<Solid>): void => {
    for (let index = 0; faces && index < faces.length; index++) {
      const face = faces[index];
      const share = face.crossing(this.last, this.probe);
      if (share >= this.crossing) continue;
      this.crossing = share;
      this.onFloor = face.bears && face.heightOver(this.last) * face.normal.y > 0;
    }
  };

  /**
   * Throws from `start` along a unit `direction`. A `straight` aim, for the eyes, does not fall. One that meets the
   * side of something, or runs out of range, lands on the floor below. A hand that is through a wall from the `eye`
   * cannot throw.
   */
  trace(ground: Ground, direction: Readonly<Point>, straight: boolean, eye: Readonly<Point> = this.start): void {
    const { start, probe, last, landing, control } = this;
    const { range } = this.settings;
    const strides = straight ? range / STRIDE_METRES : MOST_STRIDES;
    const sag = straight ? 0 : 1 / (2 * range);
    this.blocked = false;
    this.perchY = -Infinity;
    this.crossing = Infinity;
    copyPoint(probe, start);
    let clearance = start.y - surfaceAt(ground, start.x, start.z);
    let flown = 0;
    for (let stride = 1; stride <= strides; stride++) {
      const length = stride * STRIDE_METRES;
      copyPoint(last, probe);
      probe.x = start.x + direction.x * length;
      probe.y = start.y + direction.y * length - sag * length * length;
      probe.z = start.z + direction.z * length;
      ground.visitSolids(probe.x, probe.z, CLEARANCE_METRES, this.meet, true);
      if (this.crossing < Infinity && this.onFloor && !this.blocked) {
        this.perchY = lerp(last.y, probe.y, this.crossing);
        flown = lerp(flown, length, this.crossing);
        break;
      }
      if (this.blocked || this.crossing < Infinity) {
        this.blocked = true;
        flown = Math.max(0, flown - CLEARANCE_METRES / 2);
        break;
      }
      const height = probe.y - Math.max(this.perchY, surfaceAt(ground, probe.x, probe.z));
      // A swimmer's hand may start under the water, so only coming down through the surface is a landing.
      if (height <= 0 && (clearance > 0 || height < clearance)) {
        const above = this.perchY > -Infinity ? last.y - this.perchY : clearance;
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
    this.allowed &&= !this.isWalledOff(ground, eye, start);
  }

  private judgeLanding(ground: Ground): void {
    const { landing, slope, near } = this;
    near.gather(ground, landing.x, landing.z, 1, BUILD.radius);
    const perched = !this.blocked && this.perchY > -Infinity;
    this.settle(ground, perched ? this.perchY + HAIR_METRES : this.last.y);
    const [from, to] = ENDS;
    copyPoint(from, landing);
    let roomy = near.free(landing, landing.y);
    copyPoint(to, landing);
    // Neither making room nor stepping up may lead through a wall or a ceiling.
    from.y = to.y = landing.y + HEADROOM_METRES / 2;
    roomy &&= !this.isWalledOff(ground, from, to);
    copyPoint(from, landing);
    from.y += HAIR_METRES;
    roomy &&= !this.isWalledOff(ground, from, to);
    this.settle(ground, landing.y + BUILD.stepHeight);
    const landY = ground.heightAt(landing.x, landing.z);
    if (landing.y > landY) slope.x = slope.z = 0;
    else slopeAt(ground, landing.x, landing.z, slope);
    const gentle = length2(slope.x, slope.z) <= Math.tan(this.settings.steepestSlope * RADIANS_PER_DEGREE);
    this.allowed = gentle && roomy && near.fits(landing.x, landing.y, landing.z);
  }

  private isWalledOff(ground: Ground, from: Readonly<Point>, to: Readonly<Point>): boolean {
    this.crossing = Infinity;
    copyPoint(this.last, from);
    copyPoint(this.probe, to);
    ground.visitSolids(to.x, to.z, length2(to.x - from.x, to.z - from.z), this.cross, true);
    return this.crossing < Infinity;
  }

  /** Puts the landing on the highest floor that is no higher than `limit`. */
  private settle(ground: Ground, limit: number): void {
    const { landing } = this;
    landing.y = Math.max(surfaceAt(ground, landing.x, landing.z), this.near.topAt(landing.x, landing.z, limit));
  }
}
