import type { Ground } from '../../../core/ground';
import { clamp, length2, lerp, RADIANS_PER_DEGREE, saturate } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { MovementSettings } from '../movement-attributes';
import { Body } from './body';
import { FASTEST_DRIFT, followCurrent } from './current';
import type { Intents } from './intents';
import { dragRate, ski } from './skis';

const LONGEST_TICK_SECONDS = 1 / 120;
/** The eyes trail the ground by no more than this, or a fast climb would bury them. */
const MOST_LAG_METRES = 0.5;
const STOPPED_METRES_PER_SECOND = 1e-3;
const LEVEL = point();

export type Wishes = Pick<Intents, 'forward' | 'strafe' | 'sprint' | 'jump'>;

/** Turns wishes into motion on foot, in water and on snow, in ticks so short that the frame rate does not matter. */
export class Walker {
  readonly body: Body;
  /** How far the eyes have still to follow a change in the ground. */
  lag = 0;
  /** The speed over the ground in the last `advance`, and of any landing in it. */
  speed = 0;
  landingSpeed = 0;
  onSkis = false;
  private held = false;
  /** Skis grip until the player next moves, so that nobody slides off a summit that they have only just been put on. */
  private parked = true;
  /** All of the velocity on snow. Off it, what is left of the slide, on top of the walk. */
  private readonly slide = point();
  /** What the current adds to it. */
  private readonly drift = point();
  private readonly effort = point();

  constructor(private readonly settings: MovementSettings) {
    this.body = new Body(settings);
  }

  place(ground: Ground, x: number, z: number, y?: number): void {
    this.body.ground = ground;
    this.body.place(x, z, y);
    this.lag = 0;
    this.park();
    this.held = false;
  }

  /** Stops any slide, and holds the player against a current through the next `advance`. */
  park(): void {
    this.held = true;
    this.parked = true;
    this.slide.x = this.slide.z = this.drift.x = this.drift.z = 0;
  }

  /** `headStep` is how far the player has walked in their own room, which meets the same obstacles. */
  advance(ground: Ground, wishes: Wishes, headingDegrees: number, headStep: Point, dt: number): void {
    const { body, effort, settings } = this;
    const north = Math.cos(headingDegrees * RADIANS_PER_DEGREE);
    const east = Math.sin(headingDegrees * RADIANS_PER_DEGREE);
    const haste = wishes.sprint ? settings.sprintSpeed / settings.walkSpeed : 1;
    effort.x = (wishes.forward * north - wishes.strafe * east) * haste;
    effort.z = (wishes.forward * east + wishes.strafe * north) * haste;
    if (effort.x !== 0 || effort.z !== 0 || wishes.jump) this.parked = false;

    const stepLength = length2(headStep.x, headStep.z);
    const topSpeed =
      Math.max(settings.walkSpeed * haste, settings.swimming.speed) + Math.max(settings.skiing.maxSpeed, FASTEST_DRIFT);
    const reach = stepLength + topSpeed * dt;
    body.ground = ground;
    body.lookAround(reach + settings.radius);
    const strides = Math.ceil((2 * stepLength) / settings.radius);
    for (let i = 0; i < strides; i++) {
      body.stride(headStep.x / strides, headStep.z / strides, true);
      this.lag -= body.settle();
    }

    if (wishes.jump) body.jump();
    const { x, z } = body.feet;
    this.landingSpeed = 0;
    const ticks = Math.ceil(Math.max(dt / LONGEST_TICK_SECONDS, (topSpeed * dt) / settings.radius) - 1e-6);
    for (let i = 0; i < ticks; i++) this.tick(haste, dt / ticks);
    this.speed = dt > 0 ? length2(body.feet.x - x, body.feet.z - z) / dt : 0;
    this.held = false;
  }

  private tick(haste: number, dt: number): void {
    const { body, effort, slide, settings } = this;
    const { walkSpeed, swimming } = settings;
    const immersion = saturate((body.waterY - body.feet.y) / swimming.depth);
    const pace = lerp(walkSpeed, swimming.speed / haste, immersion);

    const { ground, feet } = body;
    const onSnow = ground.zoneHeightAt(feet.x, feet.z, body.supportY) >= ground.snowline && body.waterDepth <= 0;
    if (onSnow !== this.onSkis) {
      // The walk joins the slide, or leaves it, so that the snowline is crossed without a jolt.
      slide.x += effort.x * (onSnow ? pace : -pace);
      slide.z += effort.z * (onSnow ? pace : -pace);
      this.onSkis = onSnow;
    }
    if (!this.held) followCurrent(this.drift, body, immersion, dt);
    if (onSnow) this.glide(dt);
    else this.walk(pace, dt);

    this.landingSpeed = Math.max(this.landingSpeed, body.fall(dt));
    const follow = (body.swimming ? swimming.followRate : settings.followRate) * dt;
    const kept = Math.exp(-follow);
    this.lag = clamp(this.lag * kept - (body.settle() * (1 - kept)) / follow, -MOST_LAG_METRES, MOST_LAG_METRES);
  }

  private walk(pace: number, dt: number): void {
    const { effort, slide, drift } = this;
    const drag = dragRate(this.settings.skiing.keptOffSnow);
    const kept = length2(slide.x, slide.z) > STOPPED_METRES_PER_SECOND ? Math.exp(-drag * dt) : 0;
    const slidSeconds = kept > 0 ? (1 - kept) / drag : 0;
    this.body.stride(
      (effort.x * pace + drift.x) * dt + slide.x * slidSeconds,
      (effort.z * pace + drift.z) * dt + slide.z * slidSeconds,
    );
    slide.x *= kept;
    slide.z *= kept;
  }

  private glide(dt: number): void {
    if (this.parked) return;
    const { body, slide } = this;
    const { x, z } = body.feet;
    const { x: wasX, z: wasZ } = slide;
    const onLand = !body.airborne && body.supportY <= body.landY;
    const slope = onLand ? body.slopeNear(x + (wasX * dt) / 2, z + (wasZ * dt) / 2) : LEVEL;
    ski(slide, this.effort, slope, this.settings.skiing, dt);
    const alongX = ((wasX + slide.x) * dt) / 2;
    const alongZ = ((wasZ + slide.z) * dt) / 2;
    body.stride(alongX, alongZ);
    // What an obstacle took from the stride, it takes from the momentum too.
    if (length2(body.feet.x - x - alongX, body.feet.z - z - alongZ) > 1e-6) {
      slide.x = (body.feet.x - x) / dt;
      slide.z = (body.feet.z - z) / dt;
    }
  }
}
