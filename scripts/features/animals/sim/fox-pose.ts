import { between, type Random } from '../../../core/math/random';
import { clamp, damp, length2, lerp, TAU, wrap } from '../../../core/math/scalar';
import { type Point, point, type Vector } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import type { FoxBody } from './fox-body';
import { bendLeg } from './fox-legs';
import { FoxPaws } from './fox-paws';
import { JOINT, LEGS, legJoint, PAW, REST_JOINTS, SPINE } from './fox-skeleton';

const HALF_LENGTH_METRES = 0.19;
const MOST_LOOK_RADIANS = 1.2;
/** It is first seen from behind, so it starts with its face in profile. */
const FIRST_LOOK_RADIANS = 1.15;
/** Where the paws go in a leap, from where they stand. */
const LEAP_REACH_METRES = 0.17;
const LEAP_TUCK_METRES = 0.1;
/** At rest each link of the brush curls this much further to one side, where it shows from behind and hides no legs. */
const BRUSH_CURL_RADIANS = 0.42;

/** Poses the fox's joints, at life size and in its own space: +X ahead, +Y up from the ground, +Z to its right. */
export class FoxPose {
  readonly joints: readonly Point[] = REST_JOINTS.map((joint) => point(...joint));
  readonly feet = new FoxPaws();
  /** Radians to the right and upwards: where the head points, and what has caught its eye. */
  private readonly look = { yaw: FIRST_LOOK_RADIANS, pitch: 0 };
  private readonly interest = { yaw: FIRST_LOOK_RADIANS, pitch: 0, seconds: 3, inPlayer: true };
  private leap = 0;
  private pitch = 0;
  private rise = 0;
  private bend = 0;

  constructor(
    private readonly stage: Stage,
    private readonly body: FoxBody,
    private readonly random: Random,
  ) {}

  advance(dt: number): void {
    const { body, feet, joints } = this;
    feet.advance(body, dt);
    this.leap = damp(this.leap, Number(body.leaping), 16, dt);
    const { position, scale } = body;
    const north = Math.cos(body.heading) * HALF_LENGTH_METRES * scale;
    const east = Math.sin(body.heading) * HALF_LENGTH_METRES * scale;
    const ahead = body.floorAt(position.x + north, position.z + east);
    const behind = body.floorAt(position.x - north, position.z - east);
    const groundPitch = clamp(Math.atan2(ahead - behind, 2 * HALF_LENGTH_METRES * scale), -0.8, 0.8);

    const { moving, galloping } = feet;
    const stride = TAU * feet.phase;
    const bounce = lerp(0.007 * feet.trotting * Math.cos(2 * stride - 5), 0.022 * Math.cos(stride - 2.4), galloping);
    const breath = 0.002 * Math.sin(this.stage.seconds * 3.2);
    this.pitch = 0.85 * groundPitch + 0.11 * galloping * Math.cos(stride - 1.1);
    this.rise = lerp(breath, bounce - 0.022, moving) - 0.04 * Math.abs(groundPitch);
    this.bend = clamp(body.turning * 0.012, -0.05, 0.05);
    // In a gallop the back arches as the hind paws come under it, and stretches as they push off.
    const arch = galloping * Math.cos(stride + 0.5);
    this.carry(joints[JOINT.hips], SPINE.hips, 0.018 * arch, -0.012 * arch);
    this.carry(joints[JOINT.waist], SPINE.waist, 0, 0.018 * arch);
    this.carry(joints[JOINT.shoulders], SPINE.shoulders, 0, 0);
    this.carry(joints[JOINT.tailRoot], SPINE.tailRoot, 0.018 * arch, -0.022 * arch);
    this.poseHead(groundPitch, dt);
    this.poseTail(groundPitch);
    for (let leg = 0; leg < LEGS.length; leg++) this.poseLeg(leg, groundPitch, arch);
  }

  /** Puts a joint of the trunk where the body's rise, pitch and bend take it. */
  private carry(joint: Point, rest: Vector, ahead: number, up: number): void {
    const x = rest[0] + ahead;
    const y = rest[1] + up - SPINE.waist[1];
    joint.x = x * Math.cos(this.pitch) - y * Math.sin(this.pitch);
    joint.y = x * Math.sin(this.pitch) + y * Math.cos(this.pitch) + SPINE.waist[1] + this.rise;
    joint.z = rest[2] + this.bend * (x / HALF_LENGTH_METRES) ** 2;
  }

  /** Puts a joint at its usual distance from the one before it, turned from its usual direction. */
  private extend(from: number, to: number, yaw: number, pitch: number): void {
    const { joints } = this;
    const x = REST_JOINTS[to][0] - REST_JOINTS[from][0];
    const y = REST_JOINTS[to][1] - REST_JOINTS[from][1];
    const level = x * Math.cos(pitch) - y * Math.sin(pitch);
    joints[to].x = joints[from].x + level * Math.cos(yaw);
    joints[to].y = joints[from].y + x * Math.sin(pitch) + y * Math.cos(pitch);
    joints[to].z = joints[from].z + level * Math.sin(yaw);
  }

  private poseHead(groundPitch: number, dt: number): void {
    const { body, interest, look, random } = this;
    const { moving, galloping } = this.feet;
    interest.seconds -= dt;
    if (interest.seconds <= 0) {
      const sniffs = random() < 0.2;
      interest.seconds = between(random, 1, 3);
      interest.inPlayer = !body.played && random() < 0.55;
      interest.yaw = between(random, -1, 1) * (sniffs ? 0.4 : MOST_LOOK_RADIANS);
      interest.pitch = sniffs ? -0.7 : between(random, -0.1, 0.2);
    }
    if (interest.inPlayer && !body.played) {
      const { eye } = this.stage.view;
      const north = eye.x - body.position.x;
      const east = eye.z - body.position.z;
      const yaw = wrap(Math.atan2(east, north) - body.heading + Math.PI, TAU) - Math.PI;
      interest.yaw = clamp(yaw, -MOST_LOOK_RADIANS, MOST_LOOK_RADIANS);
      interest.pitch = clamp(Math.atan2(eye.y - body.position.y - 0.45 * body.scale, length2(north, east)), -0.4, 0.5);
    }
    look.yaw = damp(look.yaw, lerp(interest.yaw, clamp(body.turning * 0.15, -0.6, 0.6), moving), 6, dt);
    look.pitch = damp(look.pitch, interest.pitch * (1 - moving), 5, dt);
    const stoop = 0.22 * moving + 0.2 * galloping - 0.9 * Math.min(0, look.pitch);
    this.extend(JOINT.shoulders, JOINT.poll, 0.6 * look.yaw, 0.6 * this.pitch - stoop);
    this.extend(JOINT.poll, JOINT.nose, look.yaw, look.pitch + 0.5 * groundPitch - 0.08 * moving);
  }

  private poseTail(groundPitch: number): void {
    const { moving, galloping, phase } = this.feet;
    for (let link = 0; link < 3; link++) {
      const idle = (1 + link) * (BRUSH_CURL_RADIANS + 0.1 * Math.sin(this.stage.seconds * 1.4 - 0.8 * link));
      const streaming = (1 + link) * (0.07 + 0.11 * Math.sin(this.stage.seconds * 2.6 - 0.9 * link));
      const sway = lerp(idle, streaming + 0.12 * (1 - galloping) * Math.sin(TAU * phase - link), moving);
      const swung = clamp(-0.07 * (1 + link) * this.body.turning, -0.9, 0.9);
      const droop =
        lerp(0.3 - 0.3 * link, -0.1 - 0.08 * link, moving) +
        galloping * (0.2 * Math.cos(TAU * phase - 2 - link) - 0.12);
      this.extend(JOINT.tailRoot + link, JOINT.tailRoot + link + 1, sway + swung, groundPitch + droop);
    }
  }

  private poseLeg(leg: number, groundPitch: number, arch: number): void {
    const { body, feet, leap } = this;
    const { position, planted, swing } = feet.paws[leg];
    const rest = LEGS[leg][PAW];
    const north = (position.x - body.position.x) / body.scale;
    const east = (position.z - body.position.z) / body.scale;
    const raised = planted ? 0 : Math.sin(Math.PI * swing) ** 0.7;
    const stepHeight = 0.025 + 0.025 * feet.moving + 0.02 * feet.trotting + 0.04 * feet.galloping;
    const paw = this.joints[legJoint(leg, PAW)];
    paw.x = north * Math.cos(body.heading) + east * Math.sin(body.heading);
    paw.y = (position.y - body.position.y) / body.scale + rest[1] + raised * stepHeight;
    paw.z = east * Math.cos(body.heading) - north * Math.sin(body.heading);
    paw.x = lerp(paw.x, rest[0] + Math.sign(rest[0]) * LEAP_REACH_METRES, leap);
    paw.y = lerp(paw.y, LEAP_TUCK_METRES + paw.x * Math.tan(groundPitch), leap);
    paw.z = lerp(paw.z, rest[2], leap);

    const fore = leg < 2;
    const slide = (paw.x - rest[0]) * (fore ? 0.22 : 0.1) + (fore ? 0 : 0.018 * arch);
    this.carry(this.joints[legJoint(leg, 0)], LEGS[leg][0], slide, 0);
    const curl = planted ? 0 : Math.sin(Math.PI * swing ** 0.7) * (0.35 + 0.65 * feet.moving);
    bendLeg(this.joints, leg, lerp(curl, 0.4, leap), groundPitch);
  }
}
