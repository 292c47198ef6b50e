import { byte } from '../../../core/math/scalar';

/** Texels along a tile's side. At level 0 they lie 1 m apart, and each level doubles that. */
export const TILE_TEXELS = 32;
/** Tiles along the side of each level of the clipmap. */
export const WINDOW_TILES = 8;
/** Shaders read level 0 out to this distance, and each further level twice as far. */
export const FINEST_READ_METRES = 86;
/** A tile is drawn as patches of this many squares a side. */
export const PATCH_SQUARES = 8;
/** Patches are drawn by quarters, so that a part of one can stand in for a child that is out of reach. */
export const QUARTER_SQUARES = PATCH_SQUARES / 2;
export const TILE_PATCHES = TILE_TEXELS / PATCH_SQUARES;
/** The canopy height that a full byte stands for. */
export const CANOPY_SCALE_METRES = 72;
/** How many species of tree a texel tells apart. Any more share their numbers. */
export const CANOPY_SPECIES = 64;
/** The distances from a trail that a byte can tell, half of them on it. */
export const TRAIL_SPAN_TEXELS = 3;
export const ZONE_SHIFT_SCALE_METRES = 8;

const CHANNELS = TILE_TEXELS * TILE_TEXELS * 4;
export const FEATURE_LAYERS = 3;
export const REGION_LAYERS = 5;
/** What `water` holds far from any. */
export const DRY_METRES = 12;
export const BOUNDS_PER_PATCH = 4;
const BOUNDS = TILE_PATCHES * TILE_PATCHES * BOUNDS_PER_PATCH;
const FLOAT_BYTES = (2 * CHANNELS + BOUNDS) * 4;
const PLAIN_BYTES = FLOAT_BYTES + CHANNELS / 2 + CHANNELS * (2 + FEATURE_LAYERS);

/** One square of the clipmap, as four channels a texel, in rows of rising z. */
export interface GroundTile {
  /** The height in two parts, so that half floats can hold it exactly; then the normal's x and z. */
  shape: Float32Array;
  /** The lowest and highest point of each patch; 1 if it has inland water; and its quarters' `groundMaterials`. */
  bounds: Float32Array;
  /** The share of sky that leaves hide, which rises into a wood; contact shade; the canopy's height; litter. */
  cover: Uint8Array;
  /** One channel: the uppermost tree's `speciesByte`, or 0 under the open sky. */
  species: Uint8Array;
  /** One channel: the `trailByte`. */
  trails: Uint8Array;
  /** How well grass grows; flow; the zone shift, about a half; wetland. */
  biome: Uint8Array;
  /** Inland water's `above`, or on terraces its depth as a negative; its flow along x and z; and `across`. */
  water: Float32Array;
  /** Three layers of the ground types' shares. */
  features: Uint8Array;
  /**
   * Empty in a land with no regions. Each layer is the root of a colour, and a share: turf and the grass's height;
   * earth and needles; rock and moss; far woods and how far they turn with the seasons; flowers and their cover.
   */
  regions: Uint8Array;
}

export function groundTileBytes(hasRegions: boolean): number {
  return PLAIN_BYTES + (hasRegions ? REGION_LAYERS * CHANNELS : 0);
}

export function viewGroundTile(buffer: ArrayBuffer): GroundTile {
  return {
    shape: new Float32Array(buffer, 0, CHANNELS),
    water: new Float32Array(buffer, CHANNELS * 4, CHANNELS),
    bounds: new Float32Array(buffer, CHANNELS * 8, BOUNDS),
    cover: new Uint8Array(buffer, FLOAT_BYTES, CHANNELS),
    biome: new Uint8Array(buffer, FLOAT_BYTES + CHANNELS, CHANNELS),
    species: new Uint8Array(buffer, FLOAT_BYTES + 2 * CHANNELS, CHANNELS / 4),
    trails: new Uint8Array(buffer, FLOAT_BYTES + 2.25 * CHANNELS, CHANNELS / 4),
    features: new Uint8Array(buffer, FLOAT_BYTES + 2.5 * CHANNELS, FEATURE_LAYERS * CHANNELS),
    regions: new Uint8Array(buffer, PLAIN_BYTES),
  };
}

export function speciesByte(species: number): number {
  return CANOPY_SPECIES + (species % CANOPY_SPECIES);
}

/**
 * For a texel so many metres off a trail. A distance, unlike a share, filters to a clean edge between texels. Coarse
 * levels widen the trail, or it would fall between theirs.
 */
export function trailByte(metres: number, step: number): number {
  return byte(0.5 - (metres - 0.4 * (step - 1)) / (TRAIL_SPAN_TEXELS * step));
}

/** Whether a river or a lake covers the texel whose channels start at `at`. */
export function isFlooded({ water }: GroundTile, at: number): boolean {
  return water[at] < 0;
}

export function tileMetres(level: number): number {
  return TILE_TEXELS << level;
}
