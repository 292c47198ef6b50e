import { byte, clamp, length2, saturate, smoothstep } from '../../../core/math/scalar';
import type { Habitat } from '../../vegetation/sim';
import type { BiomeMask } from '../sim/biomes';
import { TYPICAL_FLOW } from '../sim/flow-map';
import { groundMaterials, MATERIAL_BITS } from '../sim/ground-shading';
import {
  BOUNDS_PER_PATCH,
  DRY_METRES,
  type GroundTile,
  PATCH_SQUARES,
  QUARTER_SQUARES,
  TILE_PATCHES,
  TILE_TEXELS,
  tileMetres,
  ZONE_SHIFT_SCALE_METRES,
} from '../sim/ground-tile';
import { hasFeatures, hasRivers } from '../sim/terrain';
import { TileCover } from './tile-cover';

/** A gorge's wall that rises by more than this in a metre shows no shore, and is spared its long shader. */
const GORGE_RISE = 1.8;
/** Half floats hold multiples of this exactly, as far as 4,096 m. */
const WHOLE_METRES = 2;
/**
 * With a border all round: neighbours come from the height field, not the tile, or each edge would show a seam. The
 * last patches end on the next tile's first texels, so there it is two wide.
 */
const SIDE = TILE_TEXELS + 3;

/** Returns how much of the grass the ground types and the water leave. */
function writeFeatures(terrain: Habitat, x: number, z: number, slope: number, tile: GroundTile, at: number): number {
  const layer = TILE_TEXELS * TILE_TEXELS * 4;
  const { water } = terrain.relief;
  const shares = terrain.groundTypes.survey(x, z, terrain.heightAt(x, z), slope, water);
  for (let type = 0; type < shares.length; type++)
    tile.features[(type >> 2) * layer + at + (type & 3)] = byte(shares[type]);
  return terrain.groundTypes.grass * (1 - smoothstep(0, 0.3, water ? Math.max(water.river, water.lake) : 0));
}

/** Each step is a function of its own, which also keeps it quick to compile while the forest loads. */
class GroundTileBuilder {
  private readonly step: number;
  private readonly firstX: number;
  private readonly firstZ: number;
  private readonly featured: boolean;
  private readonly cover: TileCover;
  private readonly heights = new Float64Array(SIDE * SIDE);
  private readonly strands = new Float64Array(SIDE * SIDE);
  private readonly flooded = new Uint8Array(SIDE * SIDE);

  constructor(
    private readonly terrain: Habitat,
    private readonly tile: GroundTile,
    level: number,
    tileX: number,
    tileZ: number,
  ) {
    this.step = 1 << level;
    this.firstX = tileX * tileMetres(level);
    this.firstZ = tileZ * tileMetres(level);
    this.featured = hasFeatures(terrain.recipe.land);
    this.cover = new TileCover(terrain, tile, this.firstX, this.firstZ, this.step);
  }

  build(): void {
    for (let row = 0; row < SIDE; row++) this.sampleRow(row);
    for (let patch = 0; patch < TILE_PATCHES * TILE_PATCHES; patch++) this.writeBounds(patch);
    // The buffer may have held a tile of a recipe that had them.
    if (!this.featured) this.tile.features.fill(0);
    for (let texel = 0; texel < TILE_TEXELS * TILE_TEXELS; texel++) this.writeTexel(texel);
    this.terrain.country?.forget();
  }

  private sampleRow(row: number): void {
    const { terrain, step } = this;
    const { water } = terrain.relief;
    const z = this.firstZ + (row - 1) * step;
    for (let column = 0, at = row * SIDE; column < SIDE; column++, at++) {
      this.heights[at] = terrain.heightAt(this.firstX + (column - 1) * step, z, step);
      this.strands[at] = terrain.strandOf(this.heights[at]);
      this.flooded[at] = Number(water !== null && water.depth > 0);
      if (Math.min(row, column) < 1 || Math.max(row, column) > TILE_TEXELS) continue;
      const out = 4 * ((row - 1) * TILE_TEXELS + column - 1);
      this.tile.water[out] = Math.min(DRY_METRES, water ? -water.depth : DRY_METRES);
      this.tile.water[out + 1] = water?.flowX ?? 0;
      this.tile.water[out + 2] = water?.flowZ ?? 0;
      this.tile.water[out + 3] = clamp(water?.across ?? 0, -1000, 1000);
    }
  }

  private writeBounds(patch: number): void {
    const { heights, strands, flooded } = this;
    const { land } = this.terrain.recipe;
    const wallRise = hasRivers(land) ? GORGE_RISE : Number.POSITIVE_INFINITY;
    const corner =
      (1 + Math.floor(patch / TILE_PATCHES) * PATCH_SQUARES) * SIDE + 1 + (patch % TILE_PATCHES) * PATCH_SQUARES;
    let [lowest, highest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    let wet = 0;
    let materials = 0;
    for (let quarter = 0; quarter < 4; quarter++) {
      const first = corner + QUARTER_SQUARES * ((quarter & 1) + (quarter >> 1) * SIDE);
      let lowStrand = Number.POSITIVE_INFINITY;
      let highStrand = Number.NEGATIVE_INFINITY;
      let high = Number.NEGATIVE_INFINITY;
      let steepest = 0;
      for (let row = 0; row <= QUARTER_SQUARES; row++) {
        for (let at = first + row * SIDE; at <= first + row * SIDE + QUARTER_SQUARES; at++) {
          lowest = Math.min(lowest, heights[at]);
          high = Math.max(high, heights[at]);
          const rise = length2(this.fall(at, 1), this.fall(at, SIDE));
          if (rise < wallRise || heights[at] < land.levels.water) lowStrand = Math.min(lowStrand, strands[at]);
          highStrand = Math.max(highStrand, strands[at]);
          steepest = Math.max(steepest, rise);
          wet |= flooded[at];
        }
      }
      highest = Math.max(highest, high);
      materials |= groundMaterials(land, high, lowStrand, highStrand, steepest) << (MATERIAL_BITS * quarter);
    }
    this.tile.bounds.set([lowest, highest, wet, materials], BOUNDS_PER_PATCH * patch);
  }

  /** How far the land falls in a metre, towards the sample that lies `stride` further on. */
  private fall(at: number, stride: number): number {
    return (this.heights[at - stride] - this.heights[at + stride]) / (2 * this.step);
  }

  private writeTexel(texel: number): void {
    const { terrain, heights, step } = this;
    const { shape } = this.tile;
    const column = texel % TILE_TEXELS;
    const row = Math.floor(texel / TILE_TEXELS);
    const x = this.firstX + column * step;
    const z = this.firstZ + row * step;
    const at = (row + 1) * SIDE + column + 1;
    const height = heights[at];
    const fallX = this.fall(at, 1);
    const fallZ = this.fall(at, SIDE);
    const slope = length2(fallX, fallZ);
    const out = texel * 4;
    shape[out] = Math.round(height / WHOLE_METRES) * WHOLE_METRES;
    shape[out + 1] = height - shape[out];
    shape[out + 2] = fallX / length2(slope, 1);
    shape[out + 3] = fallZ / length2(slope, 1);

    if (!this.cover.canopy) terrain.country?.assume(x, z, height);
    const mask = terrain.survey(
      x,
      z,
      height,
      this.strands[at],
      slope,
      this.cover.canopy ? terrain.flowAt(x, z) : TYPICAL_FLOW,
    );
    const dirt = this.cover.write(texel, x, z, mask);
    const unpainted = this.featured ? writeFeatures(terrain, x, z, slope, this.tile, out) : 1;
    this.writeBiome(texel, mask, (1 - dirt) * unpainted);
  }

  /** For the site last surveyed. `room` is the share of it that earth and ground types leave for grass. */
  private writeBiome(texel: number, mask: BiomeMask, room: number): void {
    const { height, strand, slope, zoneShift, flow } = this.terrain.site;
    const { levels, zoneBlend } = this.terrain.recipe.land;
    const { biome } = this.tile;
    // Grass thins to tufts along the edge of what the shader shows as rock.
    const soil =
      smoothstep(0.92, 0.68, slope) * smoothstep(1.6, -1.5, (height - levels.alpine) / zoneBlend + zoneShift);
    const dry = smoothstep(0, 0.6, strand - levels.shore);
    const sward = saturate(1.45 * mask.grassland + mask.forest + 0.8 * mask.alpine + 0.6 * mask.rock * dry);
    biome[4 * texel] = byte(sward * room * soil);
    biome[4 * texel + 1] = byte(flow);
    biome[4 * texel + 2] = byte(0.5 + zoneShift / ZONE_SHIFT_SCALE_METRES);
    biome[4 * texel + 3] = byte(mask.wetland);
  }
}

export function buildGroundTile(terrain: Habitat, level: number, tileX: number, tileZ: number, tile: GroundTile): void {
  new GroundTileBuilder(terrain, tile, level, tileX, tileZ).build();
}
