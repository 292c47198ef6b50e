import type { Vector } from '../../../core/math/vector';

/** The fox is modelled at life size, this high at the shoulder, and scaled as a whole. */
export const FOX_SHOULDER_METRES = 0.4;

export const SPINE = {
  hips: [-0.2, 0.335, 0],
  waist: [-0.03, 0.33, 0],
  shoulders: [0.15, 0.33, 0],
  poll: [0.275, 0.44, 0],
  nose: [0.46, 0.425, 0],
  tailRoot: [-0.26, 0.35, 0],
  tailThird: [-0.4, 0.3, 0],
  tailTwoThirds: [-0.54, 0.26, 0],
  tailTip: [-0.7, 0.25, 0],
} as const satisfies Record<string, Vector>;

/** A right leg's joints, from the top down: shoulder or hip, elbow or knee, wrist or hock, the ball of the paw, toes. */
export const FORELEG: readonly Vector[] = [
  [0.165, 0.31, 0.045],
  [0.125, 0.2, 0.045],
  [0.145, 0.07, 0.04],
  [0.15, 0.015, 0.04],
  [0.19, 0.015, 0.04],
];
export const HIND_LEG: readonly Vector[] = [
  [-0.2, 0.32, 0.064],
  [-0.15, 0.21, 0.068],
  [-0.245, 0.115, 0.064],
  [-0.23, 0.015, 0.064],
  [-0.19, 0.015, 0.064],
];

const onTheLeft = (leg: readonly Vector[]): Vector[] => leg.map(([x, y, z]) => [x, y, -z]);

/** Right fore, left fore, right hind, left hind. */
export const LEGS: readonly (readonly Vector[])[] = [FORELEG, onTheLeft(FORELEG), HIND_LEG, onTheLeft(HIND_LEG)];
export const PAW = 3;

/** Every joint at rest: the spine's, and then each leg's. A pose is a list of the same joints, moved. */
export const REST_JOINTS: readonly Vector[] = [...Object.values(SPINE), ...LEGS.flat()];

export const JOINT = Object.fromEntries(Object.keys(SPINE).map((name, index) => [name, index])) as Record<
  keyof typeof SPINE,
  number
>;

export function legJoint(leg: number, joint: number): number {
  return REST_JOINTS.length - (LEGS.length - leg) * FORELEG.length + joint;
}

/** A bone sits on one joint and points at another. */
export interface Bone {
  name: string;
  from: number;
  to: number;
  /** Enlarges what it carries. */
  size?: number;
}

export const LEG_BONES = ['upper', 'lower', 'cannon', 'paw'] as const;

export const BONES: readonly Bone[] = [
  { name: 'loins', from: JOINT.hips, to: JOINT.waist },
  { name: 'chest', from: JOINT.waist, to: JOINT.shoulders },
  { name: 'neck', from: JOINT.shoulders, to: JOINT.poll },
  { name: 'head', from: JOINT.poll, to: JOINT.nose, size: 1.15 },
  { name: 'tailRoot', from: JOINT.tailRoot, to: JOINT.tailThird },
  { name: 'tailMiddle', from: JOINT.tailThird, to: JOINT.tailTwoThirds },
  { name: 'tailEnd', from: JOINT.tailTwoThirds, to: JOINT.tailTip },
  ...LEGS.flatMap((_, leg) =>
    LEG_BONES.map((name, joint) => ({ name: name + leg, from: legJoint(leg, joint), to: legJoint(leg, joint + 1) })),
  ),
];
