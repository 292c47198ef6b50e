import type { NoiseFunction2D } from 'simplex-noise';
import { saturate, smoothstep } from '../../../core/math/scalar';
import type { LandSettings } from '../../terrain/sim';
import {
  type BiomeMask,
  createBiomeMask,
  hasFeatures,
  type Site,
  Terrain,
  TRAIL_MARGIN_METRES,
  worldNoise,
  writeBiomeMask,
} from '../../terrain/sim';
import type { FloraSettings, Plant } from '../plant-attributes';
import { plotAt } from './built-plots';
import { formOf } from './plant-form';
import { Country } from './regions/country';
import { treesPerCell } from './woodland-density';

const FRAY = { frequency: 4.3, share: 0.3 };

/** All that decides what the world holds. It is plain data, so that it can be sent to the workers. */
export interface WorldRecipe {
  land: LandSettings;
  flora: FloraSettings;
}

/** How far from a trail's edge a plant is rooted, at the least. A tall tree's boughs may hang over, but a low one's may not. */
function berthOf(plant: Plant): number {
  const { trunk, crown, footprint, pointed } = formOf(plant);
  const width = plant.size[1] * plant.stretch[1];
  if (trunk === undefined) return 0.8 * width * Math.max(crown, footprint ?? 0);
  return (pointed ? 2 : 1.2) + 2 * width * trunk;
}

/** The terrain with the fields that say what grows on it. */
export class Habitat extends Terrain {
  readonly clusterNoise: NoiseFunction2D;
  /** The registry's numbers for the trees that make up the woods. */
  readonly woodlandSpecies: number[];
  readonly mostTreesPerCell: number;
  /** Null in a land with no regions. */
  readonly country: Country | null;
  readonly site: Site = { height: 0, strand: 0, zoneShift: 0, slope: 0, flow: 0, woods: 0 };
  private readonly mask = createBiomeMask();
  private readonly built: ReadonlySet<string>;
  private readonly treeNoise: NoiseFunction2D;

  constructor(readonly recipe: WorldRecipe) {
    super(recipe.land);
    const { seed } = recipe.land;
    this.country = recipe.flora.regions.length > 0 ? new Country(recipe, this.relief) : null;
    this.built = new Set(recipe.flora.built);
    this.clusterNoise = worldNoise(seed, 'clusters');
    this.treeNoise = worldNoise(seed, 'trees');
    this.woodlandSpecies = recipe.flora.plants.flatMap(({ placement }, index) =>
      placement === 'woodland' ? [index] : [],
    );
    const { plants, woodland } = recipe.flora;
    const densities = this.woodlandSpecies.map((index) => plants[index].density);
    this.mostTreesPerCell = treesPerCell(Math.max(0, ...densities), woodland.spacing);
  }

  /** From about −1 to 1, if any trees grow. They stand where it passes the woodland's threshold. */
  treeDensityAt(x: number, z: number): number {
    if (this.mostTreesPerCell === 0) return Number.NEGATIVE_INFINITY;
    const { frequency, threshold } = this.recipe.flora.woodland;
    const groves = this.treeNoise(x * frequency, z * frequency);
    if (!this.country) return groves;
    // A region's woods are large, so their edges are frayed.
    const fray = this.treeNoise(x * frequency * FRAY.frequency + 41.3, z * frequency * FRAY.frequency);
    return groves + FRAY.share * fray + threshold - this.country.thresholdAt(x, z);
  }

  /** 0 in the open, a half at the edge of a wood and 1 deep inside. */
  woodsAt(x: number, z: number, height: number): number {
    const { land, flora } = this.recipe;
    return (
      saturate(0.5 + this.treeDensityAt(x, z) - flora.woodland.threshold) *
      (1 - this.relief.edits.clearing(x, z)) *
      smoothstep(2, -3, (this.zones.heightAt(x, z, height) - land.levels.treeline) / land.zoneBlend)
    );
  }

  /** How well, from 0 to 1, the scene's edits, inland water and ground types let a plant stand at a place. */
  suitability(plant: Plant, x: number, z: number): number {
    const { land } = this.recipe;
    const { edits, water } = this.relief;
    const offTrail = edits.offTrail(x, z);
    if (offTrail < TRAIL_MARGIN_METRES && offTrail < berthOf(plant)) return 0;
    const uncleared = 1 - edits.clearing(x, z);
    const terraced = land.terraces.step > 0;
    if (!terraced && !hasFeatures(land)) return uncleared;
    const slope = this.slopeAt(x, z, this.heightAt(x, z));
    const shares = this.groundTypes.survey(x, z, this.heightAt(x, z), slope, water);
    if (terraced && water && (water.river + water.lake > 0 || slope > 0.8)) return 0;
    const homes = land.groundTypes.flatMap(({ plants }, number) =>
      plants.includes(plant.name) ? [shares[number]] : [],
    );
    return uncleared * (homes.length > 0 ? homes.reduce((sum, share) => sum + share) : this.groundTypes.grass);
  }

  /** Whether the scene has placed something here, or within a few metres. */
  isBuiltOn(x: number, z: number): boolean {
    return this.built.size > 0 && this.built.has(plotAt(x, z));
  }

  /** Fills in `site`, and returns its biomes. Both are reused by the next call. */
  survey(x: number, z: number, height: number, strand: number, slope: number, flow: number): BiomeMask {
    const { site, recipe } = this;
    site.height = height;
    site.strand = strand;
    site.slope = slope;
    site.flow = flow;
    site.zoneShift = this.zones.shiftAt(x, z);
    site.woods = this.woodsAt(x, z, height);
    return writeBiomeMask(site, recipe.land, this.mask);
  }
}
