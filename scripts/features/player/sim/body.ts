import type { Boundary } from '../../../core/boundary';
import { FLAT_GROUND, type Ground } from '../../../core/ground';
import { length2, RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { copyPoint, type Point, point } from '../../../core/math/vector';
import type { MovementSettings } from '../movement-attributes';
import { Clearance } from './clearance';
import { moveToNearest, slopeAt } from './surroundings';

/** How far to look for a way out when the player turns out to be inside several solids at once. */
const ESCAPE_METRES = 6;
/** How far the feet may be inside the land as it is drawn. */
const BURIED_METRES = 0.3;
/** A slope costs four heights, and hardly changes over this distance. */
const SAME_SLOPE_METRES = 0.12;
/** Water that falls by more than this in a metre is fallen with, and not waded down. */
const WATERFALL_SLOPE = 2;
/** An overlap as slight as this is left for the next stride to undo. */
const SLACK_METRES = 0.02;
/** A world that stops while the head moves is sickening, so real steps may go this far past a boundary. */
const OVERSTEP_METRES = 2;

/** Where the player's feet are, and what stops them: trunks, rocks, walls, ceilings, cliffs and the ground. */
export class Body {
  /** In deep water they are where a wader's would be at swimming depth. */
  readonly feet = point();
  ground: Ground = FLAT_GROUND;
  boundary: Boundary | null = null;
  /** The height of the land under the feet, and of whatever is there to stand on. */
  landY = 0;
  supportY = 0;
  /** The height of the water at the feet. On dry land it is lower than they are. */
  waterY = FLAT_GROUND.waterLevel;
  /** Its current, in metres a second. */
  readonly flow = point();
  airborne = false;
  verticalSpeed = 0;
  /** In the air, but caught between things too steep to stand on. */
  private wedged = false;
  private readonly near: Clearance;
  /** The grid that the land is drawn on cuts the corner at the foot of a sheer wall, and the eyes must stay out of that. */
  private readonly land = {
    heightAt: (x: number, z: number): number =>
      Math.max(this.ground.heightAt(x, z), this.ground.drawnHeightAt(x, z) - BURIED_METRES),
  };
  private readonly next = point();
  private readonly slope = point();
  private readonly slopeTakenAt = point(Number.NaN);

  constructor(private readonly settings: MovementSettings) {
    this.near = new Clearance(settings);
  }

  get waterDepth(): number {
    return this.waterY - this.supportY;
  }

  get swimming(): boolean {
    return !this.airborne && this.waterDepth > this.settings.swimming.depth;
  }

  private get restY(): number {
    return Math.max(this.supportY, this.waterY - this.settings.swimming.depth);
  }

  private get stepLimitY(): number {
    return this.feet.y + this.settings.stepHeight;
  }

  private get steepestRise(): number {
    return Math.tan(this.settings.steepestSlope * RADIANS_PER_DEGREE);
  }

  /** Puts the feet down at a spot, or beside it if something taller than a step above `y` stands there. */
  place(x: number, z: number, y = -Infinity): void {
    this.feet.x = x;
    this.feet.z = z;
    this.supportY = this.landY = this.land.heightAt(x, z);
    this.findWater();
    this.feet.y = Math.max(y, this.restY);
    this.airborne = false;
    this.verticalSpeed = 0;
    this.lookAround(0, y === -Infinity);
    this.feet.y = this.restY;
  }

  /** Takes note of the solids within `reach`, and gets out of any that has streamed in around the player. */
  lookAround(reach: number, arriving = false): void {
    const { feet, near, ground } = this;
    near.gather(ground, feet.x, feet.z, reach + this.settings.radius, this.settings.radius);
    if (!this.isFreeAt(feet.x, feet.z, arriving, SLACK_METRES)) this.escape(reach, arriving);
    this.findSupport(this.land.heightAt(feet.x, feet.z));
  }

  /** Moves over the ground as far as nothing is in the way. A stride must be shorter than the player's radius. */
  stride(alongX: number, alongZ: number, inTheRoom = false): void {
    if (alongX === 0 && alongZ === 0) return;
    const { feet, next } = this;
    next.x = feet.x + alongX;
    next.z = feet.z + alongZ;
    if (!inTheRoom) this.boundary?.soften(feet, next);
    if (!this.near.slide(feet, next, feet.y)) return;
    next.y = this.land.heightAt(next.x, next.z);
    if (next.y > feet.y && this.isCliff(next.x, next.z) && !this.skirtCliff()) return;
    if (!this.hasHeadroom() || this.strays(inTheRoom ? OVERSTEP_METRES : 0)) return;
    const length = length2(next.x - feet.x, next.z - feet.z);
    // A sheer wall has level ground at its top, so the slope there does not give it away.
    if (next.y - Math.max(feet.y, this.landY) > Math.max(length * this.steepestRise, this.settings.stepHeight)) return;
    feet.x = next.x;
    feet.z = next.z;
    const overTheEdge = next.y < this.landY - length * this.steepestRise;
    const wasWaterY = this.waterY;
    this.findSupport(next.y);
    const overAFall = this.waterDepth > 0 && this.waterY < wasWaterY - length * WATERFALL_SLOPE;
    const drop = feet.y - this.restY;
    if (drop > this.settings.stepHeight || (drop > 0 && (overAFall || (overTheEdge && this.supportY === next.y))))
      this.airborne = true;
    else if (drop > 0 && !this.near.fits(feet.x, this.restY, feet.z, SLACK_METRES)) this.airborne = true;
  }

  jump(): void {
    const onCliff = this.supportY === this.landY && this.isCliff(this.feet.x, this.feet.z);
    if ((this.airborne && !this.wedged) || this.swimming || onCliff) return;
    this.wedged = false;
    this.airborne = true;
    this.verticalSpeed = this.settings.jumpSpeed;
  }

  /** Flies for `dt` if in the air. Returns the speed of a landing, or 0. */
  fall(dt: number): number {
    if (!this.airborne) return 0;
    const { gravity } = this.settings;
    const y = this.feet.y + (this.verticalSpeed - (gravity * dt) / 2) * dt;
    const stopped = !this.makeRoomAt(Math.max(y, this.restY));
    this.wedged = stopped && y < this.feet.y;
    this.verticalSpeed = stopped ? 0 : this.verticalSpeed - gravity * dt;
    if (stopped && this.feet.y > this.restY) return 0;
    this.feet.y = stopped ? this.restY : y;
    if (this.feet.y > this.restY || this.verticalSpeed > 0) return 0;
    const speed = -this.verticalSpeed;
    this.airborne = false;
    this.verticalSpeed = 0;
    return speed;
  }

  /** Lifts the feet out of the ground, or lowers them onto it. Returns by how much, for the eyes to catch up. */
  settle(): number {
    const rise = this.restY - this.feet.y;
    if (this.airborne && rise < 0) return 0;
    this.feet.y = this.restY;
    return rise;
  }

  /** How many metres the land rises for each metre along X and along Z. */
  slopeNear(x: number, z: number, within = SAME_SLOPE_METRES): Readonly<Point> {
    const { slopeTakenAt } = this;
    if (length2(x - slopeTakenAt.x, z - slopeTakenAt.z) < within) return this.slope;
    slopeTakenAt.x = x;
    slopeTakenAt.z = z;
    return slopeAt(this.land, x, z, this.slope);
  }

  /** Whether the next stride ends more than `leeway` past the boundary, and farther out than it began. */
  private strays(leeway: number): boolean {
    const { boundary, feet, next } = this;
    if (!boundary) return false;
    const depth = boundary.depthAt(next.x, next.z);
    return depth < -leeway && depth < boundary.depthAt(feet.x, feet.z);
  }

  private findSupport(landY: number): void {
    this.landY = landY;
    this.findWater();
    this.supportY = Math.max(landY, this.near.topAt(this.feet.x, this.feet.z, this.stepLimitY));
  }

  private findWater(): void {
    const water = this.ground.waterAt(this.feet.x, this.feet.z);
    this.waterY = water?.surface ?? this.ground.waterLevel;
    this.near.waterY = this.waterY;
    this.flow.x = water?.flow.x ?? 0;
    this.flow.z = water?.flow.z ?? 0;
  }

  /** A step up may bring the head against something, which the next stride then slides along if it can. */
  private hasHeadroom(): boolean {
    const { feet, next, near } = this;
    const risenY = this.nextFeetY();
    if (risenY === feet.y || near.fits(next.x, risenY, next.z)) return true;
    if (!near.slide(feet, next, risenY)) return false;
    next.y = this.land.heightAt(next.x, next.z);
    return near.fits(next.x, this.nextFeetY(), next.z, SLACK_METRES / 2);
  }

  private nextFeetY(): number {
    const { feet, next } = this;
    return Math.max(feet.y, next.y, this.near.topAt(next.x, next.z, this.stepLimitY));
  }

  /** Whether the feet can rise or fall to a height. One who falls on something steep is moved aside. */
  private makeRoomAt(y: number): boolean {
    const { feet, next, near } = this;
    if (near.fits(feet.x, y, feet.z, y > feet.y ? SLACK_METRES / 2 : 0)) return true;
    copyPoint(next, feet);
    if (y > feet.y || !near.slide(feet, next, y) || this.strays(0)) return false;
    const landY = this.land.heightAt(next.x, next.z);
    // Being moved aside must not lift the player onto something, where their head may not fit.
    if (Math.max(landY, near.topAt(next.x, next.z, this.stepLimitY)) > y + SLACK_METRES / 4) return false;
    feet.x = next.x;
    feet.z = next.z;
    this.findSupport(landY);
    return true;
  }

  /** One who is `arriving` from nowhere may have been put inside a model's shell. */
  private isFreeAt(x: number, z: number, arriving: boolean, slack = 0): boolean {
    return this.near.fits(x, this.feet.y, z, slack) && !this.near.encloses(x, this.stepLimitY, z, arriving);
  }

  private escape(reach: number, arriving: boolean): void {
    const { feet, next, near } = this;
    const { radius } = this.settings;
    near.gather(this.ground, feet.x, feet.z, reach + ESCAPE_METRES, radius);
    copyPoint(next, feet);
    if (near.free(next, feet.y) && this.isFreeAt(next.x, next.z, arriving)) copyPoint(feet, next);
    // One who is only pinched stays, since the nearest free spot may be beyond a wall.
    else if (arriving || !this.isFreeAt(feet.x, feet.z, false, radius / 2))
      moveToNearest(feet, ESCAPE_METRES, (x, z) => this.isFreeAt(x, z, arriving));
  }

  /** Judged by the land's own slope, not by the rise along the path, or a cliff could be climbed in zigzags. */
  private isCliff(x: number, z: number): boolean {
    const { slope, steepestRise } = this;
    this.slopeNear(x, z, length2(slope.x, slope.z) < steepestRise / 2 ? SAME_SLOPE_METRES : 0);
    return length2(slope.x, slope.z) > steepestRise;
  }

  /** Takes the uphill part out of the next stride. Returns false if that does not help. */
  private skirtCliff(): boolean {
    const { feet, next, slope } = this;
    const rise = (next.x - feet.x) * slope.x + (next.z - feet.z) * slope.z;
    // A little more than all of it, to keep clear of a wall that curves inwards.
    const back = (1.05 * Math.max(0, rise)) / (slope.x * slope.x + slope.z * slope.z);
    next.x -= slope.x * back;
    next.z -= slope.z * back;
    if (!this.near.fits(next.x, feet.y, next.z)) return false;
    next.y = this.land.heightAt(next.x, next.z);
    return next.y <= feet.y || !this.isCliff(next.x, next.z);
  }
}
