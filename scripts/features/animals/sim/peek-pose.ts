import type { Ground } from '../../../core/ground';
import { clamp, length2, lerp, RADIANS_PER_DEGREE, ramp, smoothstep, wrap } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { signedDegrees, slopeAt } from '../../player/sim';
import type { Peeks } from './peeks';
import type { Part, Puppet } from './puppet';

/** Degrees to the left, nose up, and leaning right, and then the scale of its height and of the rest. */
export interface PartPose {
  yaw: number;
  pitch: number;
  roll: number;
  height: number;
  girth: number;
}

/** How far behind the bark its middle passes. */
const BEHIND_METRES = 0.45;
const WALKING_TURN_DEGREES = 75;
const STRIDE_METRES = 1.1;
const BLINK_EVERY_SECONDS = 2.7;
const NIGHT_EYE_SIZE = 2.5;
/** Heights are costly, so for this far round the last one the ground is taken to be a plane. */
const PLANE_METRES = 0.15;

/** How far a creature can stick out from its middle, however it turns and whatever its parts do. */
function reachOf({ parts }: Puppet): number {
  const reaches = parts.flatMap(({ shells, pivot, size = 1 }) =>
    shells.flatMap(({ spots }) =>
      spots.map(({ position }) => length2(lerp(pivot[0], position[0], size), lerp(pivot[2], position[2], size))),
    ),
  );
  return Math.max(...reaches) + 0.15;
}

/**
 * Where a peeking creature stands and how it holds itself. No trunk could hide a bear, so whatever lies beyond the
 * line from the eye through the trunk is not drawn. The creature starts wholly beyond that line and steps across it,
 * and the trunk covers the cut. Its own right is always the side that it comes out on: it is mirrored for the other.
 */
export class PeekPose {
  readonly position = point();
  /** Clockwise from north. */
  headingDegrees = 0;
  /** How far the ground rises for each metre along X and Z. */
  readonly slope = point();
  readonly parts: PartPose[];
  /** 0 by day and 1 at night. */
  darkness = 0;
  private readonly reach: number;
  private readonly felt = point(Infinity);

  constructor(private readonly puppet: Puppet) {
    this.reach = reachOf(puppet);
    this.parts = puppet.parts.map(() => ({ yaw: 0, pitch: 0, roll: 0, height: 1, girth: 1 }));
  }

  update({ ground, view, sky }: Stage, peeks: Pick<Peeks, 'place' | 'emergence' | 'ageSeconds'>): void {
    const { puppet, position } = this;
    const { place, emergence } = peeks;
    const { eye } = view;
    const bearing = Math.atan2(eye.z - place.z, eye.x - place.x);
    const out = place.side * lerp(-this.reach, place.radius + puppet.outMetres, emergence);
    const back = place.radius + BEHIND_METRES;
    position.x = place.x - Math.sin(bearing) * out - Math.cos(bearing) * back;
    position.z = place.z + Math.cos(bearing) * out - Math.sin(bearing) * back;
    this.stand(ground);
    const turn = lerp(WALKING_TURN_DEGREES, puppet.turnDegrees, smoothstep(0.4, 1, emergence));
    this.headingDegrees = bearing / RADIANS_PER_DEGREE + place.side * turn;
    this.darkness = smoothstep(0.02, -0.1, sky.sun.direction.y);

    for (let index = 0; index < puppet.parts.length; index++) {
      const part = puppet.parts[index];
      const pose = this.parts[index];
      if (part.role === 'head') this.watch(part, pose, view, peeks);
      else this.move(part, pose, length2(eye.x - position.x, eye.z - position.z), peeks);
    }
  }

  private stand(ground: Ground): void {
    const { position, slope, felt } = this;
    if (length2(position.x - felt.x, position.z - felt.z) > PLANE_METRES) {
      felt.x = position.x;
      felt.y = ground.heightAt(position.x, position.z);
      felt.z = position.z;
      slopeAt(ground, felt.x, felt.z, slope);
    }
    position.y = felt.y + slope.x * (position.x - felt.x) + slope.z * (position.z - felt.z);
  }

  private watch(
    { pivot, size = 1 }: Part,
    pose: PartPose,
    { eye }: Stage['view'],
    { place, emergence, ageSeconds }: Pick<Peeks, 'place' | 'emergence' | 'ageSeconds'>,
  ): void {
    const heading = this.headingDegrees * RADIANS_PER_DEGREE;
    const north = eye.x - this.position.x - Math.cos(heading) * pivot[0];
    const east = eye.z - this.position.z - Math.sin(heading) * pivot[0];
    const left = place.side * signedDegrees(this.headingDegrees - Math.atan2(east, north) / RADIANS_PER_DEGREE);
    const rise = Math.atan2(eye.y - this.position.y - pivot[1], length2(north, east)) / RADIANS_PER_DEGREE;
    pose.yaw = clamp(left, -60, 60) * emergence;
    pose.pitch = clamp(rise - 4, -25, 25) * emergence;
    pose.roll = 11 * Math.sin(ageSeconds * 1.3 - 1) * smoothstep(0.5, 1.4, ageSeconds) * emergence;
    pose.height = pose.girth = size;
  }

  private move(
    { role, swing = 0 }: Part,
    pose: PartPose,
    range: number,
    { emergence, ageSeconds }: Pick<Peeks, 'emergence' | 'ageSeconds'>,
  ): void {
    const { puppet } = this;
    if (role === 'body') {
      pose.roll = puppet.leanDegrees * emergence;
      pose.height = pose.girth = 1 + 0.012 * Math.sin(ageSeconds * 2.6);
    } else if (role === 'leg') {
      const strides = ((1 - emergence) * (this.reach + puppet.outMetres)) / STRIDE_METRES;
      pose.pitch = swing * (6 + 20 * Math.sin(strides * 2 * Math.PI)) * emergence ** 0.25;
    } else if (role === 'tail') {
      pose.yaw = (25 + 16 * Math.sin(ageSeconds * 2.1)) * emergence;
      pose.pitch = -28 * emergence;
    } else if (role === 'arm') {
      pose.roll = (-4 + 15 * Math.sin(ageSeconds * 8) * smoothstep(3, 2, ageSeconds)) * emergence;
    } else {
      const blink = smoothstep(0, 0.09, Math.abs(wrap(ageSeconds, BLINK_EVERY_SECONDS) - 1.7));
      // From afar an eye is less than a pixel, so its shine needs the extra size.
      pose.girth = lerp(1, NIGHT_EYE_SIZE, this.darkness * ramp(4, 18, range));
      pose.height = pose.girth * lerp(0.1, 1, blink);
    }
  }
}
