import { settingsFrom } from '../../core/attributes';
import { registerState } from '../../core/stage';
import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { type LandSettings, landAttributes } from './land-attributes';
import { GROUND_TYPE_MATRICES } from './land-feature-attributes';
import { STEEPEST_SLAB } from './sim/crags';
import { DEBUG_VIEWS } from './sim/debug-views';
import { PLAIN_FLOOR } from './sim/floor-tile';
import { GRAVEL_TILE_METRES } from './sim/gravel-tile';
import { PLAIN_DETAIL } from './sim/ground-detail';
import { GROUND_LIMITS, LEAST_TREE_REACH_METRES } from './sim/ground-limits';
import {
  CANOPY_SCALE_METRES,
  CANOPY_SPECIES,
  FEATURE_LAYERS,
  FINEST_READ_METRES,
  REGION_LAYERS,
  TILE_TEXELS,
  TRAIL_SPAN_TEXELS,
  WINDOW_TILES,
  ZONE_SHIFT_SCALE_METRES,
} from './sim/ground-tile';
import { FIRST_RING_METRES, RAYS, RING_GROWTH, RINGS } from './sim/horizon';
import { FIRST_SKYLINE_LEVEL, LOWLAND_LEVELS, LOWLAND_REACH_METRES } from './sim/land-reach';
import { ONE_SQUARE } from './sim/shore-squares';
import type { ChunkStream } from './streaming/chunk-stream';

declare module '../../core/stage' {
  interface Stage {
    /** The tiles round the player. Written by ChunkStreamer. */
    chunks: ChunkStream | null;
    /** What the land is made from. Written by ChunkStreamer, with `ground`. */
    land: LandSettings | null;
  }
}

registerState(() => ({ chunks: null, land: null }));

const uniforms = registerUniforms({
  full: {
    /** The heights at which the subalpine, tussock, alpine and snow zones begin, times `uZoneScale`. */
    uZones: [1000, 1000, 1000, 1000],
    /** 1 over `zoneBlend`. */
    uZoneScale: [1],
    uWaterLevel: [-1000],
    /** See `shoreRamp`. */
    uShoreRamp: [-1000, 0, -1000, -1000],
    uLandReach: [LOWLAND_REACH_METRES],
    uCoarsestLevel: [LOWLAND_LEVELS - 1],
    /** For far land: the floating origin, wrapped to the coarsest level's window. */
    uWideOrigin: [0, 0],
    /** Where the floating origin falls in the map of the ranges' shade (xy), and that map's share of a metre (z). */
    uRangeShadePlace: [0, 0, 0],
    uTerraceStep: [0],
    /** Where trees end, and the ground's tint stands in for them. */
    uTreeReach: [LEAST_TREE_REACH_METRES],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({
  floats: {
    ...GROUND_LIMITS,
    TILE_TEXELS,
    GROUND_TEXELS: TILE_TEXELS * WINDOW_TILES,
    FIRST_SKYLINE_LEVEL,
    TRAIL_SPAN_TEXELS,
    FINEST_REACH: FINEST_READ_METRES,
    CANOPY_SCALE: CANOPY_SCALE_METRES,
    ZONE_SHIFT_SCALE: ZONE_SHIFT_SCALE_METRES,
    GRAVEL_TILE_METRES,
    PLAIN_DETAIL,
    PLAIN_FLOOR,
    STEEPEST_SLAB,
    ONE_SQUARE,
    HORIZON_FIRST_RING: FIRST_RING_METRES,
    HORIZON_RING_GROWTH: RING_GROWTH,
  },
  integers: {
    CANOPY_FOURS: CANOPY_SPECIES / 4,
    REGION_LAYERS,
    CANOPY_SPECIES,
    FEATURE_LAYERS,
    GROUND_TYPE_MATRICES,
    HORIZON_RAYS: RAYS,
    HORIZON_RINGS: RINGS,
  },
  enums: { GROUND: Object.keys(settingsFrom(landAttributes).colours), DEBUG: DEBUG_VIEWS },
});
