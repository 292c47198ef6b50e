import { createNoise2D, type NoiseFunction2D } from 'simplex-noise';
import { seededRandom } from '../../../core/math/random';

/** What each noise field adds to the world's seed. Changing one changes every world. */
const SEED_OFFSETS = {
  hills: 0,
  trees: 1,
  dirt: 4,
  streams: 6,
  streamWarp: 7,
  orbs: 8,
  mountains: 9,
  mountainWarp: 10,
  mountainDetail: 11,
  zones: 13,
  clusters: 14,
  ramps: 15,
  rivers: 16,
  lakes: 17,
  groundTypes: 18,
  bumps: 19,
  ranges: 20,
  runnels: 21,
  regions: 27,
  heightmap: 40,
} as const;

export function worldNoise(seed: number, purpose: keyof typeof SEED_OFFSETS): NoiseFunction2D {
  return createNoise2D(seededRandom(seed + SEED_OFFSETS[purpose]));
}
