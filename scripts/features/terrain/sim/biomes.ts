import { smoothstep } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';
import { shoreLine } from './shoreline';

/** The altitude zones, from the lowest. */
export const ZONES = ['forest', 'subalpine', 'treeline', 'alpine', 'snow'] as const;

export const BIOMES = ['grassland', 'rock', 'forest', 'forestEdge', 'wetland', 'alpine'] as const;

/** How strongly a place belongs to each biome, from 0 to 1. Biomes overlap. `soil` is wherever anything could root. */
export type BiomeMask = Record<(typeof BIOMES)[number] | 'soil', number>;

export interface Site {
  height: number;
  /** See `Terrain.strandOf`. */
  strand: number;
  /** See `Zones`. */
  zoneShift: number;
  /** Rise over run. */
  slope: number;
  flow: number;
  /** 0 in the open, a half at the edge of a wood and 1 deep inside. */
  woods: number;
}

export function createBiomeMask(): BiomeMask {
  return { grassland: 0, rock: 0, forest: 0, forestEdge: 0, wetland: 0, alpine: 0, soil: 0 };
}

export function writeBiomeMask(
  site: Site,
  land: Pick<LandSettings, 'levels' | 'zoneBlend'>,
  mask: BiomeMask,
): BiomeMask {
  const { levels, zoneBlend } = land;
  const { height, strand, slope, flow, woods, zoneShift } = site;
  const steep = smoothstep(0.62, 0.95, slope);
  const aboveTrees = smoothstep(-2, 2, (height - levels.treeline) / zoneBlend + zoneShift);
  const barren = smoothstep(-1, 2.5, (height - levels.alpine) / zoneBlend + zoneShift);
  const snowy = smoothstep(-2, 0, (height - levels.snow) / zoneBlend + zoneShift);
  const shore = shoreLine(levels, zoneShift);
  const soil = smoothstep(shore - 0.15, shore + 0.45, strand) * (1 - steep);
  const lowland = soil * (1 - aboveTrees);
  const shaded = smoothstep(0.45, 0.8, woods);
  const waterside = smoothstep(levels.water + 1.4, levels.water + 0.5, strand);
  const boggy = lowland * smoothstep(0.8, 1, flow) * smoothstep(0.25, 0.08, slope);

  mask.grassland = lowland * (1 - 0.75 * shaded) * (0.7 + 0.3 * smoothstep(0.1, 0.5, flow));
  mask.rock = Math.max(steep, barren, 0.6 * aboveTrees) * (1 - snowy);
  mask.forest = lowland * shaded;
  mask.forestEdge = lowland * smoothstep(0.15, 0.5, woods + 0.3 * (flow - 0.4)) * (1 - 0.5 * shaded);
  mask.wetland = Math.max(waterside * (0.5 + 0.5 * flow) * (1 - steep), 0.6 * boggy);
  mask.alpine = soil * aboveTrees * (1 - barren);
  mask.soil = soil * (1 - barren);
  return mask;
}
