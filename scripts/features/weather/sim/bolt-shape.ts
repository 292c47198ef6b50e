import { between, type Random } from '../../../core/math/random';

/** A bolt stands in a plane, in units of its height: x is across, and y runs from the ground at 0 to the cloud at 1. */
type Joint = readonly [x: number, y: number];

export interface BoltSegment {
  from: Joint;
  to: Joint;
  /** 1 in the main channel. Branches are fainter, and die away to their tips. */
  strength: number;
}

const MAIN_HALVINGS = 6;
const BRANCH_HALVINGS = 4;
const TWIG_HALVINGS = 3;
const MAX_BRANCHES = 4;
const TWIGS_PER_BRANCH = 2;
export const MAX_BOLT_SEGMENTS =
  2 ** MAIN_HALVINGS + MAX_BRANCHES * (2 ** BRANCH_HALVINGS + TWIGS_PER_BRANCH * 2 ** TWIG_HALVINGS);

/** Halves a line again and again, pushing each middle aside, which makes it crooked at every scale. */
function crooked(random: Random, from: Joint, to: Joint, halvings: number, joints = [from]): Joint[] {
  if (halvings === 0) {
    joints.push(to);
    return joints;
  }
  const run = to[0] - from[0];
  const drop = to[1] - from[1];
  const along = between(random, 0.38, 0.62);
  const aside = between(random, -0.19, 0.19);
  const middle: Joint = [from[0] + run * along - drop * aside, from[1] + drop * along + run * aside];
  crooked(random, from, middle, halvings - 1, joints);
  return crooked(random, middle, to, halvings - 1, joints);
}

/** One channel from the cloud to the ground, with two to four forked branches that end in the air. */
export function growBolt(random: Random): BoltSegment[] {
  const segments: BoltSegment[] = [];
  const lay = (joints: Joint[], strength: number, fading: number): Joint[] => {
    for (let i = 1; i < joints.length; i++) {
      segments.push({ from: joints[i - 1], to: joints[i], strength: strength * (1 - (fading * i) / joints.length) });
    }
    return joints;
  };
  const fork = (from: Joint, side: number, reach: number, halvings: number): Joint[] => {
    const slant = side * between(random, 0.4, 0.95);
    const length = reach * from[1] * between(random, 0.5, 0.8);
    return crooked(random, from, [from[0] + Math.sin(slant) * length, from[1] - Math.cos(slant) * length], halvings);
  };
  const jointOf = (joints: Joint[], low: number, high: number): Joint =>
    joints[Math.floor(between(random, low, high) * joints.length)];

  const main = lay(crooked(random, [between(random, -0.25, 0.25), 1], [0, 0], MAIN_HALVINGS), 1, 0);
  const branches = Math.floor(between(random, 2, MAX_BRANCHES + 1));
  let side = random() < 0.5 ? -1 : 1;
  for (let i = 0; i < branches; i++, side = -side) {
    const root = jointOf(main, 0.12 + (0.5 * i) / branches, 0.12 + (0.5 * (i + 1)) / branches);
    const branch = lay(fork(root, side, 0.8, BRANCH_HALVINGS), 0.5, 0.8);
    for (let twig = 0; twig < TWIGS_PER_BRANCH; twig++) {
      lay(fork(jointOf(branch, 0.2, 0.65), twig === 0 ? -side * 0.4 : side * 1.4, 0.35, TWIG_HALVINGS), 0.26, 0.9);
    }
  }
  return segments;
}
