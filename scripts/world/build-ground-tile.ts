import { cellRandom } from '../math/random';
import { byte, length2, lerp, saturate, smoothstep } from '../math/scalar';
import { Canopy } from './canopy';
import { TYPICAL_FLOW } from './flow-map';
import {
  BOUNDS_PER_PATCH,
  canopyByte,
  type GroundTile,
  PATCH_SQUARES,
  TILE_PATCHES,
  TILE_TEXELS,
  tileMetres,
  writeInlandWater,
  ZONE_SHIFT_SCALE_METRES,
} from './ground-tile';
import { hasFeatures, type Terrain } from './terrain';

/** Coarser levels cannot show single trees or streamlets, so they take averages and save the work. */
const LAST_DETAILED_LEVEL = 2;
const TYPICAL_TREE_METRES = 8;
/** With a border all round: neighbours come from the height field, not the tile, or each edge would show a seam. */
const SIDE = TILE_TEXELS + 2;

function writeBounds(heights: Float64Array, flooded: Uint8Array, bounds: Float32Array): void {
  for (let patch = 0; patch < TILE_PATCHES * TILE_PATCHES; patch++) {
    const first =
      (1 + Math.floor(patch / TILE_PATCHES) * PATCH_SQUARES) * SIDE + 1 + (patch % TILE_PATCHES) * PATCH_SQUARES;
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    let wet = 0;
    for (let row = 0; row <= PATCH_SQUARES; row++) {
      for (let column = 0; column <= PATCH_SQUARES; column++) {
        low = Math.min(low, heights[first + row * SIDE + column]);
        high = Math.max(high, heights[first + row * SIDE + column]);
        wet |= flooded[first + row * SIDE + column];
      }
    }
    bounds.set([low, high, wet], BOUNDS_PER_PATCH * patch);
  }
}

/** Returns how much of the grass the ground types and the water leave. */
function writeFeatures(terrain: Terrain, x: number, z: number, slope: number, tile: GroundTile, at: number): number {
  const layer = TILE_TEXELS * TILE_TEXELS * 4;
  const { cut } = terrain.relief;
  const shares = terrain.groundTypes.survey(x, z, terrain.heightAt(x, z), slope, cut);
  for (let type = 0; type < shares.length; type++)
    tile.features[(type >> 2) * layer + at + (type & 3)] = byte(shares[type]);
  const bed = cut ? Math.max(cut.river, cut.lake) : 0;
  const current = cut ? Math.min(1, 3 * cut.river) : 0;
  writeInlandWater(tile, at, current * (cut?.flowX ?? 0), current * (cut?.flowZ ?? 0), cut?.waterDepth ?? -1);
  return terrain.groundTypes.grass * (1 - smoothstep(0, 0.3, bed));
}

export function buildGroundTile(terrain: Terrain, level: number, tileX: number, tileZ: number, tile: GroundTile): void {
  const step = 1 << level;
  const firstX = tileX * tileMetres(level);
  const firstZ = tileZ * tileMetres(level);
  const heights = new Float64Array(SIDE * SIDE);
  const flooded = new Uint8Array(SIDE * SIDE);
  const { cut } = terrain.relief;
  const featured = hasFeatures(terrain.recipe.land);
  for (let at = 0; at < heights.length; at++) {
    heights[at] = terrain.heightAt(firstX + ((at % SIDE) - 1) * step, firstZ + (Math.floor(at / SIDE) - 1) * step);
    flooded[at] = Number(cut !== null && cut.river + cut.lake > 0);
  }
  writeBounds(heights, flooded, tile.bounds);
  // The buffer may have held a tile of a recipe that had them.
  if (!featured) tile.features.fill(0);
  const canopy = level <= LAST_DETAILED_LEVEL ? new Canopy(terrain, firstX, firstZ, step) : null;
  const { shape, cover, biome } = tile;
  const { site } = terrain;
  const woodlandSpecies = terrain.recipe.flora.plants.filter(({ placement }) => placement === 'woodland').length;
  const { alpine, shore } = terrain.recipe.land.levels;

  for (let texel = 0; texel < TILE_TEXELS * TILE_TEXELS; texel++) {
    const column = texel % TILE_TEXELS;
    const row = Math.floor(texel / TILE_TEXELS);
    const x = firstX + column * step;
    const z = firstZ + row * step;
    const at = (row + 1) * SIDE + column + 1;
    const height = heights[at];
    const fallX = (heights[at - 1] - heights[at + 1]) / (2 * step);
    const fallZ = (heights[at - SIDE] - heights[at + SIDE]) / (2 * step);
    const slope = length2(fallX, fallZ);
    const mask = terrain.survey(x, z, height, slope, canopy ? terrain.flowAt(x, z) : TYPICAL_FLOW);
    const woodedness = mask.forestEdge + mask.forest > 0 ? smoothstep(0.15, 0.75, site.woods) : 0;
    const leaves = canopy ? 1 - canopy.open[texel] : 0.9 * woodedness;
    const contact = canopy ? canopy.contact[texel] : 0;
    const patchy = smoothstep(-0.5, 0.4, terrain.dirtNoise(x * 0.11, z * 0.11));
    const dirt = Math.max(smoothstep(0.55, 0.92, leaves) * lerp(0.35, 1, patchy), 0.8 * contact * leaves);

    // Grass thins to tufts along the edge of what the shader shows as rock.
    const soil = smoothstep(0.92, 0.68, slope) * smoothstep(alpine + 1.6, alpine - 1.5, height + site.zoneShift);
    const dry = smoothstep(shore, shore + 0.6, height);
    const sward = saturate(1.45 * mask.grassland + mask.forest + 0.8 * mask.alpine + 0.6 * mask.rock * dry);

    const out = texel * 4;
    const unpainted = featured ? writeFeatures(terrain, x, z, slope, tile, out) : 1;
    shape[out] = Math.round(height * 2) / 2;
    shape[out + 1] = height - shape[out];
    shape[out + 2] = fallX / length2(slope, 1);
    shape[out + 3] = fallZ / length2(slope, 1);
    cover[out] = byte(leaves);
    cover[out + 1] = byte(contact);
    cover[out + 2] = canopy
      ? canopyByte(canopy.heights[texel], canopy.species[texel])
      : canopyByte(TYPICAL_TREE_METRES * woodedness, Math.floor(woodlandSpecies * cellRandom(x, z, 0)));
    cover[out + 3] = byte(dirt);
    biome[out] = byte(sward * (1 - 0.88 * dirt) * unpainted * soil);
    biome[out + 1] = byte(site.flow);
    biome[out + 2] = byte(0.5 + site.zoneShift / ZONE_SHIFT_SCALE_METRES);
    biome[out + 3] = byte(mask.wetland);
  }
}
