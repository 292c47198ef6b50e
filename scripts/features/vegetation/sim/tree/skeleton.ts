import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, RADIANS_PER_DEGREE, ramp, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, blend, direction, distance, UP, type Vector } from '../../../../core/math/vector';
import type { TreeShape } from '../../shape-attributes';
import { curve } from '../plant-mesh';
import type { Age } from './ages';
import { hasBoughs } from './species';

export const GOLDEN_ANGLE = 2.39996;

/** The trunk, or a stem that forks from it, between two heights. */
export interface Stem {
  foot: number;
  top: number;
  pointAt(height: number): Vector;
  radiusAt(height: number): number;
}

export interface Branch {
  /** Five points, from the stem to the tip. */
  path: Vector[];
  bearing: number;
  /** How far up the crown it is, from 0 to 1. */
  share: number;
  /** The radius of the stem where it leaves. */
  stemRadius: number;
}

/** One tree, a unit tall, before it is given bark or leaves. It is the same for every level of detail. */
export interface Skeleton {
  shape: TreeShape;
  age: Age;
  /** The trunk is the first. */
  stems: Stem[];
  branches: Branch[];
  /** The radius of a clump of leaves. */
  clump: number;
  /** The middle of the crown at a height. */
  axisAt(height: number): Vector;
}

export function scatterOnSphere(random: Random): Vector {
  return direction(TAU * random(), Math.asin(between(random, -1, 1)));
}

/** The crown's radius at a share of its height, beside its widest. The lower that is, the more pointed is the top. */
function outlineAt(share: number, peak: number): number {
  if (share < peak) return lerp(0.62, 1, Math.sin((Math.PI / 2) * (share / peak)));
  const power = lerp(1.2, 2.2, ramp(0.05, 0.45, peak));
  return (1 - ((share - peak) / (1 - peak)) ** power) ** (1 / power);
}

function growStems(shape: TreeShape, top: number, axisAt: Skeleton['axisAt'], random: Random): Stem[] {
  const { forks, bareTrunk, girth, taper, bend, crownWidth } = shape;
  const firstBearing = TAU * random();
  const columnAt = (height: number): number => (girth / 2) * lerp(1.05, 1 - taper, ramp(0, top, height) ** 1.15);
  const stems: Stem[] = [];
  for (let number = 0; number <= forks; number++) {
    const parting = Math.min(0.8 * top, bareTrunk * between(random, 0.85, 1.05) + 0.05 * number);
    const end = number === 0 ? top : lerp(parting, top, between(random, 0.72, 0.92));
    const bearing = firstBearing + (TAU * (number + between(random, -0.15, 0.15))) / (forks + 1);
    const spread = forks === 0 ? 0 : crownWidth * (number === 0 ? 0.09 : between(random, 0.17, 0.25));
    const [phase, waves] = [TAU * random(), between(random, 7, 12)];
    const pointAt = (height: number): Vector => {
      const along = ramp(parting, end, height);
      // It stays true near the ground, where the player bumps into it.
      const free = number === 0 ? smoothstep(0.05, 0.45, height) : smoothstep(0, 0.5, along);
      const from = number === 0 ? axisAt(height) : blend(stems[0].pointAt(parting), axisAt(height), along);
      const [x, , z] = add(
        add(from, direction(bearing, 0), spread * Math.sin((along * Math.PI) / 2)),
        direction(phase + 0.5 * waves * height, 0),
        0.8 * bend * free * Math.sin(waves * height + phase),
      );
      return [x, height, z];
    };
    const thinned = forks === 0 ? 1 : number === 0 ? 0.72 : 0.6;
    const radiusAt = (height: number): number =>
      columnAt(height) *
      lerp(number === 0 ? 1 : 0.76, thinned, smoothstep(parting, parting + 0.15, height)) *
      lerp(1, number === 0 ? 1 : 0.45, ramp(parting, end, height));
    stems.push({ foot: number === 0 ? 0 : parting, top: end, pointAt, radiusAt });
  }
  return stems;
}

/** Branches reach for places spread round the crown's outline, each from the stem that is nearest. */
function growBranches({ shape, age, stems, clump, axisAt }: Omit<Skeleton, 'branches'>, random: Random): Branch[] {
  const { branches, bareTrunk, crownWidth, crownPeak, gaps, droop } = shape;
  const boughs = hasBoughs(shape);
  // Most branches fall short of the outline.
  const radius = boughs ? 0.59 * crownWidth : 0.54 * crownWidth - 0.7 * clump;
  const slope = Math.tan(shape.rise * RADIANS_PER_DEGREE);
  const highest = Math.max(bareTrunk, boughs ? 0.96 : 1 - 1.3 * clump);
  const lowest = lerp(bareTrunk, highest, Math.min(0.3, (0.5 * radius * slope) / (highest - bareTrunk + 1e-3)));
  const [firstBearing, lee, phase] = [TAU * random(), TAU * random(), TAU * random()];

  return Array.from({ length: branches }, (_, number) => {
    // Boughs crowd together towards the top, where they are small.
    const share = 1 - (1 - (number + between(random, 0.1, 0.8)) / branches) ** (boughs ? 1.2 : 1);
    const bearing = firstBearing + number * GOLDEN_ANGLE + between(random, -0.3, 0.3);
    // One side is thinner, and whole runs of branches are stunted together.
    const stunting =
      0.2 * (1 - Math.cos(bearing - lee)) + 0.6 * Math.max(0, Math.sin(21 * share + phase + Math.cos(bearing)));
    const vigour = (1 - gaps * stunting * (boughs ? 1 : 0.6)) * between(random, 0.88, 1.1);
    const reach = radius * lerp(0.13, 1, outlineAt(share, crownPeak)) * vigour;
    const level = lerp(lowest, highest, share);
    const aim = add(axisAt(level), direction(bearing, 0), reach);
    const nearness = (stem: Stem): number => distance(stem.pointAt(Math.min(level, stem.top)), aim);
    const stem = stems.reduce((best, next) => (next.foot < level && nearness(next) < nearness(best) ? next : best));
    const start = clamp(
      level - nearness(stem) * slope,
      Math.min(stem.top, Math.max(stem.foot, lerp(bareTrunk, level, 0.5))),
      stem.top,
    );
    const from = stem.pointAt(start);
    const tip = add(aim, UP, -Math.min(0.8 * level, droop * reach * (1 - 0.7 * share)));
    const crook = boughs ? 0 : 0.2 * reach;
    const elbow = add(
      add(blend(from, aim, 0.5), UP, reach * (boughs ? 0.2 * slope * droop : 0.6 * droop - 0.2)),
      scatterOnSphere(random),
      crook,
    );
    const whole = curve(from, elbow, tip, 5).map((point, joint) =>
      add(point, scatterOnSphere(random), joint % 4 === 0 ? 0 : 0.35 * crook),
    );
    const left = lerp(0.35, 1, random() ** 2);
    const path = age === 'snag' ? whole.map((point) => blend(from, point, left)) : whole;
    return { path, bearing, share, stemRadius: stem.radiusAt(start) };
  });
}

export function growSkeleton(shape: TreeShape, age: Age, random: Random): Skeleton {
  const clump = Math.min(0.3, 0.15 * shape.crownWidth * shape.leafSize, 0.35 * shape.crownWidth);
  const towards = direction(TAU * random(), 0);
  const lean = Math.tan(shape.lean * RADIANS_PER_DEGREE);
  const axisAt = (height: number): Vector => add([0, height, 0], towards, lean * height * smoothstep(0, 0.5, height));
  const leafyTop = hasBoughs(shape) ? 0.95 : 1 - 0.8 * clump;
  const top = shape.leaf === 'fronds' ? Math.min(0.95, shape.bareTrunk + 0.04) : leafyTop;
  const frame = { shape, age, clump, axisAt, stems: growStems(shape, top, axisAt, random) };
  return { ...frame, branches: growBranches(frame, random) };
}
