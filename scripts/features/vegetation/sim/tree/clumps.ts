import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import {
  add,
  blend,
  direction,
  magnitude,
  normalise,
  scale,
  subtract,
  UP,
  type Vector,
} from '../../../../core/math/vector';
import type { Growth } from '../forms/form';
import type { Shader } from '../plant-mesh';
import type { Skeleton } from './skeleton';
import type { Timber } from './timber';

/** A shelf of leaves, drawn out along the wood that carries it. */
export interface Clump {
  centre: Vector;
  /** Where that wood forks from its limb or stem. */
  fork: Vector;
  bearing: number;
  radius: number;
  /** It ends a limb or stem. */
  leads: boolean;
}

/** A thin crown shows its heart, where a darker spray would be a blot among its neighbours. */
const LEAST_OPENNESS = 0.45;
/** Leaves in flat tiers are one leaf thick, and pass on this share of the light. */
const THROUGH_TIERS = 0.4;

export function findClumps(
  { stems, branches, clump, age }: Skeleton,
  timber: Timber,
  growth: Growth,
  random: Random,
): Clump[] {
  const sized = (low: number, high: number): number => clump * between(random, low, high);
  const clumps = stems.map(({ pointAt, top }): Clump => {
    return {
      centre: pointAt(top),
      fork: pointAt(top - clump),
      bearing: TAU * random(),
      radius: sized(0.9, 1.05),
      leads: true,
    };
  });
  const sideShoots = branches.length > 20 ? 0 : branches.length > 9 || branches.length < 6 ? 1 : 2;
  for (const [number, { path, bearing, stemRadius }] of branches.entries()) {
    clumps.push({ centre: path[4], fork: path[2], bearing, radius: sized(0.85, 1.15), leads: true });
    for (let shoot = 0; shoot < sideShoots; shoot++) {
      const aside = bearing + ((shoot + number) % 2 === 0 ? 1 : -1) * between(random, 0.8, 1.5);
      // Shoots that left from one joint would make a cross.
      const fork = path[2 + (growth.detail === 'lod0' ? shoot : 0)];
      const length = sized(1.2, 1.7) * (age === 'snag' ? 0.4 : 1);
      const centre = add(path[2 + shoot], direction(aside, between(random, -0.1, 0.7)), length);
      const girth = Math.min(0.24 * stemRadius, 0.035 * length);
      if (growth.detail === 'lod0')
        timber.addTwig([fork, add(blend(fork, centre, 0.5), UP, -0.1 * length), centre], girth);
      else if (growth.bare) timber.addTwig([fork, centre], girth);
      clumps.push({ centre, fork, bearing: aside, radius: sized(0.65, 1), leads: false });
    }
  }
  return clumps;
}

/** Leaves are lit as the surface of their clump and of the whole crown, not as flat cards: that gives the tree its form. */
export function clumpShader({ shape, axisAt }: Skeleton, { centre, radius }: Clump): Shader {
  const halfHeight = (1 - shape.bareTrunk) / 2;
  return (position) => {
    const [x, , z] = scale(subtract(position, axisAt(position[1])), 2 / shape.crownWidth);
    const inCrown: Vector = [x, clamp((position[1] - 1 + halfHeight) / halfHeight, -1, 1), z];
    // A hanging clump is long, and would be lit as a string of separate balls.
    const inClump = scale(subtract(position, centre), 1 / (radius * (1 + 2 * shape.droop)));
    const exposure = smoothstep(0.25, 1.05, magnitude(inCrown)) * 0.45 + 0.2 * inCrown[1] + 0.4 * inClump[1];
    return {
      normal: normalise(add(add(scale(inCrown, 0.7), [0.45 * inClump[0], inClump[1], 0.45 * inClump[2]]), UP, 0.6)),
      openness: lerp(shape.leaf === 'tiers' ? THROUGH_TIERS : 0, 1, clamp(0.44 + exposure, LEAST_OPENNESS, 1)),
      flex: smoothstep(0.2, 1, Math.hypot(x, z)),
    };
  };
}
