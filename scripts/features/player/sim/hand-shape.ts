import { lerp, saturate } from '../../../core/math/scalar';
import { type Surface, surfaceNets } from '../../../core/math/surface-nets';
import { add, magnitude, normalise, subtract, UP, type Vector } from '../../../core/math/vector';

/** A joint of the left hand at rest, in metres from the wrist, with the fingers towards −Z and the palm down. */
export interface RestJoint {
  at: Vector;
  /** Towards the next joint, which is `length` away. A fingertip has no length. */
  along: Vector;
  length: number;
  /** Out of the nail's side. */
  up: Vector;
  radius: number;
}

/** In millimetres. The digits are spread wide, so that the skin does not join them. */
function digit(start: Vector, heading: Vector, lengths: number[], radii: number[], up = UP): RestJoint[] {
  const along = normalise(heading);
  let at = add([0, 0, 0], start, 0.001);
  return radii.map((radius, i) => {
    const joint = { at, along, length: (lengths[i] ?? 0) / 1000, up, radius: radius / 1000 };
    at = add(at, along, joint.length);
    return joint;
  });
}

/** A metacarpal in the palm, and the three bones and tip beyond its knuckle. */
function finger(base: Vector, knuckle: Vector, spread: number, lengths: number[], girth: number): RestJoint[] {
  const span = subtract(knuckle, base);
  const radii = [1, 0.9, 0.8, 0.72].map((share) => share * girth);
  return [...digit(base, span, [magnitude(span)], [14.5]), ...digit(knuckle, [spread, 0, -1], lengths, radii)];
}

/** In WebXR's order. */
export const REST_JOINTS: readonly RestJoint[] = [
  ...digit([0, 0, 0], [0, 0, -1], [0], [16]),
  ...digit([28, -15, -34], [0.68, -0.27, -0.68], [33, 33, 24], [15, 11.5, 10, 8.5], [0.72, 0.4, 0.56]),
  ...finger([19, -8, -35], [24, -6, -95], 0.27, [38, 24, 22], 10),
  ...finger([3, -7, -35], [2, -4, -96], 0.02, [42, 27, 25], 10.2),
  ...finger([-13, -7, -35], [-18, -6, -89], -0.24, [39, 26, 24], 9.6),
  ...finger([-23, -9, -33], [-35, -12, -78], -0.55, [31, 20, 21], 8.6),
];

interface Rod {
  joint: number;
  from: Vector;
  span: Vector;
  fromRadius: number;
  toRadius: number;
  /** How widely it melts into its neighbours. */
  blend: number;
}

const PALM_JOINTS = [1, 5, 10, 15, 20];

const RODS: readonly Rod[] = [
  ...REST_JOINTS.flatMap(({ at, along, length, radius }, joint): Rod[] => {
    if (length === 0) return [];
    const blend = PALM_JOINTS.includes(joint) ? 0.012 : 0.001;
    const span = add([0, 0, 0], along, length);
    return [{ joint, from: at, span, fromRadius: radius, toRadius: REST_JOINTS[joint + 1].radius, blend }];
  }),
  // The wrist is two rods side by side, and the web of the thumb a third.
  {
    joint: 0,
    from: [0.008, -0.002, 0.012],
    span: [0.006, -0.005, -0.04],
    fromRadius: 0.016,
    toRadius: 0.016,
    blend: 0.014,
  },
  {
    joint: 0,
    from: [-0.008, -0.002, 0.012],
    span: [-0.006, -0.005, -0.04],
    fromRadius: 0.016,
    toRadius: 0.016,
    blend: 0.014,
  },
  {
    joint: 1,
    from: [0.045, -0.02, -0.053],
    span: [-0.018, 0.01, -0.018],
    fromRadius: 0.008,
    toRadius: 0.008,
    blend: 0.012,
  },
];

const CELL_METRES = 0.005;
/** A bone's hold on the skin falls by a factor of e for each step this long that it is farther than the nearest. */
const HOLD_METRES = 0.003;

function distanceToRod({ from, span, fromRadius, toRadius }: Rod, x: number, y: number, z: number): number {
  const dx = x - from[0];
  const dy = y - from[1];
  const dz = z - from[2];
  const share = saturate((dx * span[0] + dy * span[1] + dz * span[2]) / (span[0] ** 2 + span[1] ** 2 + span[2] ** 2));
  const squared = (dx - span[0] * share) ** 2 + (dy - span[1] * share) ** 2 + (dz - span[2] * share) ** 2;
  return Math.sqrt(squared) - lerp(fromRadius, toRadius, share);
}

function distanceToSkin(x: number, y: number, z: number): number {
  let nearest = 1;
  for (const rod of RODS) {
    const distance = distanceToRod(rod, x, y, z);
    const overlap = Math.max(0, rod.blend - Math.abs(distance - nearest));
    nearest = Math.min(nearest, distance) - (overlap * overlap) / (4 * rod.blend);
  }
  return nearest;
}

export interface HandShape extends Surface {
  /** For each point, the four joints that move it and their shares. */
  joints: number[];
  weights: number[];
}

/** One smooth skin over the bones of the left hand. The right is its mirror image. */
export function handShape(): HandShape {
  const surface = surfaceNets(distanceToSkin, [-0.095, -0.06, -0.215], [0.115, 0.03, 0.045], CELL_METRES);
  const shape: HandShape = { ...surface, joints: [], weights: [] };
  for (const at of surface.points) {
    const holds = RODS.map((rod) => ({ joint: rod.joint, hold: Math.exp(-distanceToRod(rod, ...at) / HOLD_METRES) }));
    const strongest = holds.sort((a, b) => b.hold - a.hold).slice(0, 4);
    const total = strongest.reduce((sum, { hold }) => sum + hold, 0);
    shape.joints.push(...strongest.map(({ joint }) => joint));
    shape.weights.push(...strongest.map(({ hold }) => hold / total));
  }
  return shape;
}
