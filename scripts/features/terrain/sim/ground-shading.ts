import type { LandSettings } from '../land-attributes';
import { GROUND_LIMITS, LEAST_ROCKY_RISE } from './ground-limits';
import { shoreLine } from './shoreline';
import { ZONE_SHIFT_METRES } from './zones';

/** What a patch of land may show, a bit for each. The land's shaders have a define of each name. */
export const GROUND = {
  /** The shadow map and the fine tile reach it. */
  NEAR: 1,
  HAS_TURF: 2,
  HAS_SHORE: 4,
  HAS_ROCK: 8,
  HAS_SNOW: 16,
  HAS_WOODS: 32,
} as const;

const { NEAR, HAS_TURF, HAS_SHORE, HAS_ROCK, HAS_SNOW, HAS_WOODS } = GROUND;
const { ZONE_MOTTLE, ROCK_BELOW_ZONE, SNOW_BELOW_ZONE } = GROUND_LIMITS;
/** Sand and the line of leaves reach this far above the shore, and nothing but wet sand lies this far under the water and the turf. */
const SHORE_METRES = { above: 0.7, belowWater: 0.05, belowTurf: 0.2 };
const EVERYTHING = HAS_TURF | HAS_SHORE | HAS_ROCK | HAS_SNOW;

/** The land's shaders, the shortest first. More would save a little work, and each costs a draw and time to load. */
export const GROUND_SHADERS: readonly number[] = [
  HAS_TURF | HAS_SHORE,
  NEAR | HAS_SHORE,
  NEAR | HAS_TURF,
  NEAR | HAS_TURF | HAS_SHORE,
  EVERYTHING,
  NEAR | HAS_TURF | HAS_SNOW,
  NEAR | HAS_TURF | HAS_ROCK,
  NEAR | HAS_TURF | HAS_SHORE | HAS_SNOW,
  NEAR | HAS_TURF | HAS_SHORE | HAS_ROCK,
  EVERYTHING | HAS_WOODS,
  NEAR | HAS_TURF | HAS_ROCK | HAS_SNOW,
  NEAR | EVERYTHING,
];

/** Whether ground that is no higher than this `strand` is all under water, and shows only its bed. */
export function isBed(levels: LandSettings['levels'], strand: number): boolean {
  const turf = Math.min(levels.shore, shoreLine(levels, -ZONE_SHIFT_METRES));
  return strand < Math.min(levels.water - SHORE_METRES.belowWater, turf - SHORE_METRES.belowTurf);
}

/** What a patch is made of, from its highest point, its range of `strand` and its steepest rise in a metre. */
export function groundMaterials(
  { levels, zoneBlend }: Pick<LandSettings, 'levels' | 'zoneBlend'>,
  highest: number,
  lowestStrand: number,
  highestStrand: number,
  steepest: number,
): number {
  if (isBed(levels, highestStrand)) return HAS_SHORE;
  const { water, shore, alpine, snow } = levels;
  const highestZone = highest + (ZONE_SHIFT_METRES + ZONE_MOTTLE) * zoneBlend;
  const rock = highestZone > alpine - ROCK_BELOW_ZONE * zoneBlend || steepest > LEAST_ROCKY_RISE ? HAS_ROCK : 0;
  const high = highestZone > snow - SNOW_BELOW_ZONE * zoneBlend ? HAS_SNOW : 0;
  const low = lowestStrand < Math.max(water, shore) + SHORE_METRES.above ? HAS_SHORE : 0;
  return HAS_TURF | rock | high | low;
}

/** The four quarters of a patch share one float, so each has no more bits than this. */
export const MATERIAL_BITS = 5;

export function materialsOfQuarter(packed: number, quarter: number): number {
  return (packed >> (MATERIAL_BITS * quarter)) & (2 ** MATERIAL_BITS - 1);
}

export function materialsOfWhole(packed: number): number {
  const halves = packed | (packed >> (2 * MATERIAL_BITS));
  return materialsOfQuarter(halves, 0) | materialsOfQuarter(halves, 1);
}

/** The place in `GROUND_SHADERS` of the shortest that can show all of `needs`. */
export function groundShaderFor(needs: number): number {
  for (let index = 0; index < GROUND_SHADERS.length; index++) {
    // A near shader has no dither, and a far one no shadows.
    if ((GROUND_SHADERS[index] & (needs | NEAR)) === needs) return index;
  }
  throw new Error(`No shader shows ground of kind ${needs}.`);
}
