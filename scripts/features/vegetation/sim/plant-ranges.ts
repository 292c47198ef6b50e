import { QUALITY_TIERS, type Quality } from '../../../core/quality';
import type { Plant } from '../plant-attributes';
import { formOf } from './plant-form';
import { NEAR_PLANT_REACH_METRES } from './plant-tile';

/** Levels overlap by this share of the distance at which they change, on either side of it. */
export const CROSS_FADE = 0.09;
/** The highest-ranked of a scattered plant end at this share of its reach, so that it thins out with distance. */
const THINNED_REACH = 0.45;
/** A tree that is taller than this keeps each of its meshes further, in proportion. */
const TALL_METRES = 25;
const NEVER = 1e5;

/** The distances, in metres, at which a plant changes how it is drawn. */
export interface PlantRanges {
  /** LOD 0 gives way to the simple one. */
  detail: number;
  /** Meshes give way to the impostor. */
  mesh: number;
  end: number;
  /** How much sooner than `end` a plant of rank 1 goes, as a share of it. */
  thinning: number;
  inFarTiles: boolean;
}

export function plantRanges(plant: Plant, quality: Quality = QUALITY_TIERS.medium): PlantRanges {
  const inFarTiles = plant.drawing !== 'mesh' && plant.reach > NEAR_PLANT_REACH_METRES;
  const end = inFarTiles
    ? plant.reach * quality.plantReach
    : Math.min(plant.reach * quality.plantDetail, NEAR_PLANT_REACH_METRES);
  const fineness = quality.plantDetail * (formOf(plant).trunk ? Math.max(1, plant.size[1] / TALL_METRES) : 1);
  const lastMesh = Math.min(plant.meshReach * fineness, NEAR_PLANT_REACH_METRES / (1 + CROSS_FADE));
  const mesh = { mesh: NEVER, hybrid: lastMesh, billboard: 0 }[plant.drawing];
  const detail = formOf(plant).hasLod1 ? Math.min(plant.detailReach * fineness, mesh) : mesh;
  return { detail, mesh, end, thinning: plant.placement === 'scatter' ? 1 - THINNED_REACH : 0.15, inFarTiles };
}
