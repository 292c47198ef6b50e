import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import { direction, dot, scale, type Vector } from '../../../../core/math/vector';
import { BLOCK_TOP, type StoneShape } from './block';

/** A stone that spreads into the ground has sides that lean in, and so is wider at its foot. */
const HALF_WIDTH = { undercut: 0.38, spreading: 0.43 };
const CHIPS = 11;
const STEPS = 5;

/** A plane that lies `depth` along its unit `normal`. */
interface Plane {
  normal: Vector;
  depth: number;
}

/** The joints that a block has parted along: a tilted top, four sides that are not quite square, and its bed. */
function jointsOf(random: Random, undercut: boolean): Plane[] {
  const sides = [0, 1, 2, 3].map((side) => ({
    normal: direction(
      (TAU * side) / 4 + between(random, -0.25, 0.25),
      between(random, -0.12, 0.2) + (undercut ? 0 : 0.1),
    ),
    depth: (undercut ? HALF_WIDTH.undercut : HALF_WIDTH.spreading) * between(random, 0.85, 1.05),
  }));
  return [
    ...sides,
    { normal: direction(TAU * random(), between(random, 1.36, 1.5)), depth: BLOCK_TOP },
    { normal: [0, -1, 0], depth: undercut ? BLOCK_TOP : 0.2 },
  ];
}

/** How many times `ray` fits before it leaves the solid that the planes enclose, with its edges worn round. */
function reachWithin(planes: readonly Plane[], ray: Vector): number {
  let sum = 0;
  for (const { normal, depth } of planes) {
    const fourth = (Math.max(0, dot(ray, normal)) / depth) ** 4;
    sum += (fourth * fourth) ** 2;
  }
  return sum ** (-1 / 16);
}

/** Planes all round a block, each of which knocks off what stands out farthest its way. */
function chipsOf(random: Random, joints: readonly Plane[], undercut: boolean): Plane[] {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
    const ray: Vector = [bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1];
    return scale(ray, reachWithin(joints, ray));
  });
  return Array.from({ length: CHIPS }, (_, chip) => {
    const rise = Math.asin(lerp(undercut ? -0.6 : 0.1, 0.85, (chip + random()) / CHIPS));
    const normal = direction(2.4 * chip + random(), rise);
    return {
      normal,
      depth: between(random, undercut ? 0.78 : 0.84, 0.97) * Math.max(...corners.map((corner) => dot(corner, normal))),
    };
  });
}

/** A block some 0.7 across that has parted along its joints, lost its corners, and shed flakes that leave steps. */
export function weatheredStone(random: Random, undercut: boolean): StoneShape {
  const joints = jointsOf(random, undercut);
  const planes = [...joints, ...chipsOf(random, joints, undercut)];
  const steps = Array.from({ length: STEPS }, () => ({
    normal: direction(TAU * random(), between(random, -0.2, 1.3)),
    depth: between(random, -0.05, 0.25),
    drop: between(random, -0.1, 0.12),
  }));
  const phase = TAU * random();
  const sway = Math.sin(phase);
  return ([x, y, z]) => {
    // Little of a stone that spreads into the ground lies below it.
    const ray: Vector = [x + 0.12 * sway * y, undercut ? y : 0.75 * y + 0.25, z + 0.12 * sway * x];
    const whole = scale(ray, reachWithin(planes, ray));
    let left = 1 + 0.022 * Math.sin(7 * x + 5 * y + phase) + 0.022 * Math.sin(9 * z - 6 * y + 4 * x * z + phase);
    for (const { normal, depth, drop } of steps) left -= drop * smoothstep(-0.03, 0.03, dot(whole, normal) - depth);
    return scale(whole, clamp(left, 0.88, 1.05));
  };
}
