import { channelsOf, meanInLinear, toLinear } from '../../../../core/math/colour';
import { cellRandom } from '../../../../core/math/random';
import { byte, lerp, smoothstep } from '../../../../core/math/scalar';
import { type BiomeMask, REGION_LAYERS, TILE_TEXELS } from '../../../terrain/sim';
import { type Plant, UNCOLOURED } from '../../plant-attributes';
import { type Region, TALLEST_GRASS } from '../../region-attributes';
import type { Habitat } from '../habitat';
import { Patches } from '../patches';
import { formOf } from '../plant-form';
import type { Country } from './country';

const LAYER_BYTES = 4 * TILE_TEXELS * TILE_TEXELS;
/** Where the carpet's colour and share, and the share of bare earth, lie in a row of the palette. */
const [CARPET, BARE] = [16, 20];
/** The share of a plant's ground that its patches cover, as a texel that is too wide to show them sees it. */
const MEAN_PATCH = 0.27;

/** A wood changes colour with the seasons if its trees do. */
export const turnsInAutumn = ({ autumn }: Plant): boolean => autumn.tint > 0;

/** Blends the regions' ground, texel by texel. terrain/sim/ground-tile.ts lists the channels. */
export class RegionGround {
  /** After `write`: how much of that texel the regions leave bare of grass. */
  bare = 0;
  private readonly palette: number[][];
  private readonly carpets: ({ plant: Plant; patches: Patches } | undefined)[];
  private readonly sums = new Float64Array(BARE + 1);

  constructor(
    private readonly terrain: Habitat,
    private readonly country: Country,
  ) {
    const { plants } = terrain.recipe.flora;
    this.carpets = country.regions.map(({ ground }) => {
      const plant = plants.find(({ name }) => name === ground.carpet);
      return plant && { plant, patches: new Patches(terrain, plant) };
    });
    this.palette = country.regions.map((region, index) => this.rowOf(region, index));
  }

  /** For the site last surveyed, in a tile whose texels are `step` metres apart. */
  write(layers: Uint8Array, texel: number, x: number, z: number, step: number, mask: BiomeMask): void {
    const { sums } = this;
    const shares = this.country.sharesAt(x, z);
    let carpeted = 0;
    sums.fill(0);
    for (let region = 0; region < shares.length; region++) {
      if (shares[region] === 0) continue;
      const row = this.palette[region];
      for (let at = 0; at < sums.length; at++) sums[at] += shares[region] * row[at];
      carpeted += shares[region] * this.carpetAt(region, x, z, step, mask);
    }
    // A region with no carpet lends it no colour.
    for (let at = CARPET; at < CARPET + 3; at++) sums[at] /= sums[CARPET + 3] || 1;
    sums[CARPET + 3] = carpeted;
    for (let at = 0; at < 4 * REGION_LAYERS; at++)
      layers[(at >> 2) * LAYER_BYTES + 4 * texel + (at & 3)] = byte(at % 4 < 3 ? Math.sqrt(sums[at]) : sums[at]);
    this.bare = sums[BARE] > 0 ? this.bareAt(x, z, step, sums[BARE]) : 0;
  }

  /** A tree that might stand at a spot whose own trees are too small to tell, as its number in the registry, or −1. */
  typicalTreeAt(x: number, z: number): number {
    const region = this.country.draw(x, z, cellRandom(x, z, 1));
    return this.country.speciesIn(region, cellRandom(x, z, 0), () => true);
  }

  private carpetAt(region: number, x: number, z: number, step: number, mask: BiomeMask): number {
    const carpet = this.carpets[region];
    if (!carpet) return 0;
    const { biome, biomeThreshold, clustering, patchSize } = carpet.plant;
    const fitness = mask[biome === 'any' ? 'soil' : biome];
    const patch = lerp(
      carpet.patches.at(x, z),
      lerp(1, MEAN_PATCH, clustering),
      smoothstep(0.15, 0.5, step / patchSize),
    );
    return patch * fitness * smoothstep(biomeThreshold - 0.15, biomeThreshold + 0.05, fitness);
  }

  private bareAt(x: number, z: number, step: number, share: number): number {
    const { dirtNoise } = this.terrain;
    const patchy =
      (0.7 * dirtNoise(x * 0.04, z * 0.04) + 0.4 * dirtNoise(x * 0.19, z * 0.19)) * 2 * share * (1 - share);
    return lerp(smoothstep(0.25, 0.75, share + 1.5 * patchy), share, smoothstep(4, 16, step));
  }

  private rowOf({ ground }: Region, index: number): number[] {
    const { plants } = this.terrain.recipe.flora;
    const trees = this.country.woods[index];
    const shareOfTrees = (counts: (plant: Plant) => boolean): number =>
      trees.reduce((sum, { plant, weight }) => sum + weight * Number(counts(plants[plant])), 0) /
      trees.reduce((sum, { weight }) => sum + weight, 1e-6);
    const colours = this.carpets[index]?.plant.colours;
    return [
      [...channelsOf(toLinear(ground.turf)), ground.grassHeight / TALLEST_GRASS],
      [...channelsOf(toLinear(ground.earth)), shareOfTrees((tree) => Boolean(formOf(tree).pointed))],
      [...channelsOf(toLinear(ground.rock)), ground.moss],
      [...channelsOf(toLinear(ground.woods)), shareOfTrees(turnsInAutumn)],
      colours ? [...channelsOf(meanInLinear(colours.length > 0 ? colours : [UNCOLOURED])), 1] : [0, 0, 0, 0],
      1 - ground.grassCover,
    ].flat();
  }
}
