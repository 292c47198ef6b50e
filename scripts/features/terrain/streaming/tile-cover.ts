import { cellRandom } from '../../../core/math/random';
import { byte, lerp, smoothstep } from '../../../core/math/scalar';
import { Canopy, Country, canopySpecies, type Habitat, RegionGround } from '../../vegetation/sim';
import type { BiomeMask } from '../sim/biomes';
import { CANOPY_SCALE_METRES, type GroundTile, speciesByte, trailByte } from '../sim/ground-tile';

/** Coarser levels cannot show single trees or streamlets, so they take averages and save the work. */
const LAST_DETAILED_METRES = 4;
const TYPICAL_TREE_METRES = 8;
/** At a wood's edge the sky shows between the trunks, so a closed canopy hides only this share of it. */
const EDGE_SHADE = 0.72;

/** Writes what plants, trails and regions do to a tile's ground: its `cover`, `species`, `trails` and `regions`. */
export class TileCover {
  /** Null in a tile that is too coarse for single trees. */
  readonly canopy: Canopy | null;
  private readonly regions: RegionGround | null;
  /** Each plant's number among the canopy's species. */
  private readonly species: number[];

  constructor(
    private readonly terrain: Habitat,
    private readonly tile: GroundTile,
    firstX: number,
    firstZ: number,
    private readonly step: number,
  ) {
    const { plants } = terrain.recipe.flora;
    const trees = canopySpecies(plants);
    this.canopy = step <= LAST_DETAILED_METRES ? new Canopy(terrain, firstX, firstZ, step) : null;
    this.regions = terrain.country && new RegionGround(terrain, terrain.country);
    this.species = plants.map((plant) => trees.indexOf(plant));
  }

  /** For the site last surveyed. Returns how much of it is forest floor or bare earth. */
  write(texel: number, x: number, z: number, mask: BiomeMask): number {
    const { terrain, canopy, regions, tile } = this;
    const { cover } = tile;
    regions?.write(tile.regions, texel, x, z, this.step, mask);
    const woodedness = canopy ? 0 : this.woodedness(mask);
    const leaves = canopy ? 1 - canopy.open[texel] : 0.9 * woodedness;
    const contact = canopy ? canopy.contact[texel] : 0;
    const patchy = leaves > 0 ? terrain.dirtNoise(x * 0.11, z * 0.11) : 0;
    const depth = smoothstep(0.45, 1, terrain.site.woods);
    // Grass needs light from the side as well as from above, so deep in a wood even a gap has little.
    const gloom = leaves * (1 + 0.25 * patchy) + 0.25 * depth * smoothstep(0, 0.2, leaves);
    // Under a tree that stands alone, it grows up to the trunk.
    const spared = 0.27 * smoothstep(0.7, 0.4, terrain.site.woods);
    const dirt = Math.max(smoothstep(0.25, 0.8, gloom - spared), 0.8 * contact * leaves, regions?.bare ?? 0);
    const treetop = canopy ? canopy.heights[texel] : TYPICAL_TREE_METRES * woodedness;
    cover[4 * texel] = byte(leaves * lerp(EDGE_SHADE, 1, depth));
    cover[4 * texel + 1] = byte(contact);
    cover[4 * texel + 2] = byte(treetop / CANOPY_SCALE_METRES);
    cover[4 * texel + 3] = byte(dirt);
    tile.species[texel] =
      cover[4 * texel + 2] > 0 ? speciesByte(canopy?.species[texel] ?? this.typicalSpecies(x, z)) : 0;
    tile.trails[texel] = canopy ? trailByte(terrain.relief.edits.offTrail(x, z), this.step) : 0;
    return dirt;
  }

  private woodedness(mask: BiomeMask): number {
    const { site, country, recipe } = this.terrain;
    if (!country) return mask.forestEdge + mask.forest > 0 ? smoothstep(0.15, 0.75, site.woods) : 0;
    return site.strand > recipe.land.levels.shore
      ? smoothstep(0.3, 0.7, site.woods) * Country.footingOn(site.slope)
      : 0;
  }

  private typicalSpecies(x: number, z: number): number {
    if (this.regions) return this.species[this.regions.typicalTreeAt(x, z)] ?? 0;
    return Math.floor(this.terrain.woodlandSpecies.length * cellRandom(x, z, 0));
  }
}
