import type { Solid } from '../../../core/ground';

export const NEAR_TILE_METRES = 32;
export const FAR_TILE_METRES = 64;
/** Near tiles hold every plant, out to this distance. Far tiles hold only the impostors that reach beyond it. */
export const NEAR_PLANT_REACH_METRES = 96;

/**
 * A plant as the GPU reads it:
 *   4 floats  x and z in the wrapped world, y, size (as x, y, z, size)
 *   4 bytes   sRGB colour, rank
 *   4 bytes   yaw, tilt along x and z, stretch
 *   4 bytes   place in the registry (12 bits) and variant (4), how deep in the woods it stands, quirk
 *   1 word    where its vertices start, which is filled in as it is listed for a draw
 */
export const INSTANCE_WORDS = 8;
export const FIRST_VERTEX_WORD = 7;
export const PLANT_BITS = 12;
/** x and z from the tile's corner, radius, top, and a place in `SOLID_KINDS`. */
export const SOLID_FLOATS = 5;
export const SOLID_KINDS: readonly Solid['kind'][] = ['trunk', 'rock', 'wood'];

/** What a worker says of the buffer that it filled. */
export interface PlantTileSummary {
  /** Where each registry plant's instances start, with their total at the end. */
  starts: number[];
  /** The plants that should be grown for it: those that may stand in it, or just beyond it. */
  wants: number[];
  solidCount: number;
  /** How far its plants stick out of it, in metres. */
  overhang: number;
  lowest: number;
  highest: number;
}

export interface PlantTile extends PlantTileSummary {
  floats: Float32Array;
  words: Uint32Array;
  solids: Float32Array;
}

export function plantTileBytes(instanceCount: number, solidCount: number): number {
  return 4 * (instanceCount * INSTANCE_WORDS + solidCount * SOLID_FLOATS);
}

export function viewPlantTile(buffer: ArrayBuffer, summary: PlantTileSummary): PlantTile {
  const length = summary.starts[summary.starts.length - 1] * INSTANCE_WORDS;
  return {
    starts: summary.starts,
    wants: summary.wants,
    solidCount: summary.solidCount,
    overhang: summary.overhang,
    lowest: summary.lowest,
    highest: summary.highest,
    floats: new Float32Array(buffer, 0, length),
    words: new Uint32Array(buffer, 0, length),
    solids: new Float32Array(buffer, length * 4, summary.solidCount * SOLID_FLOATS),
  };
}

export function variantAt(words: Uint32Array, at: number): number {
  return (words[at + 6] & 0xffff) >> PLANT_BITS;
}

/** The rank of the instance whose words start at `at`. */
export function rankAt(words: Uint32Array, at: number): number {
  return (words[at + 4] >>> 24) / 255;
}
