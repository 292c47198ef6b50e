import { type Colour, rgb } from '../../../../core/math/colour';
import { cellRandom } from '../../../../core/math/random';
import { smoothstep } from '../../../../core/math/scalar';
import type { LandSettings, Relief } from '../../../terrain/sim';
import type { FloraSettings } from '../../plant-attributes';
import type { Area } from '../placed-plant';
import { RegionMap } from './region-map';
import { homesOf } from './residents';

/** Trees thin out between these slopes, and leave cliffs bare. */
const STEEPEST = [1.05, 1.5] as const;
/** A tree keeps to the middle of its own square by this share of it, so that no two trunks touch. */
const ELBOW_ROOM = 0.3;
/** Trees that stand this many cells apart may be thicker than a cell, so other regions' trees give way to them. */
const GIANT_CELLS = 3;

/** The value that the trees' noise, which keeps mostly near 0, exceeds on about this share of the land. */
function thresholdFor(cover: number): number {
  const bareness = 1 - 2 * cover;
  return 0.7 * bareness + 0.9 * bareness ** 9;
}

/** The regions, with what each of them grows. */
export class Country extends RegionMap {
  /** For each region, the registry's numbers for its `woodland` plants, and the weight of each. */
  readonly woods: { plant: number; weight: number }[][];
  private readonly homes: (number[] | null)[];
  private readonly thresholds: number[];
  /** A tile asks about one area for each plant in turn. */
  private surveyed?: { area: Area; present: boolean[] };
  /** For each channel, each region's rock beside the land's. */
  private readonly rockTints: number[][];

  constructor(
    private readonly recipe: { land: LandSettings; flora: FloraSettings },
    relief: Relief,
  ) {
    const { land, flora } = recipe;
    super(land, flora, relief);
    this.homes = homesOf(flora);
    this.woods = flora.regions.map((_, region) =>
      flora.plants.flatMap(({ placement }, plant) => {
        const weight = this.homes[plant]?.[region] ?? 1;
        return placement === 'woodland' && weight > 0 ? [{ plant, weight }] : [];
      }),
    );
    this.rockTints = (['r', 'g', 'b'] as const).map((channel) =>
      flora.regions.map(({ ground }) => ground.rock[channel] / Math.max(0.01, land.colours.rock[channel])),
    );
    this.thresholds = flora.regions.map(({ woodland }, region) =>
      thresholdFor(this.woods[region].length > 0 ? woodland.cover : 0),
    );
  }

  /** The share of trees that find a footing on a slope. */
  static footingOn(slope: number): number {
    return smoothstep(STEEPEST[1], STEEPEST[0], slope);
  }

  /** What the regions make of a plant's density at a spot, from 0 to 1. */
  welcomeAt(plant: number, x: number, z: number): number {
    const home = this.homes[plant];
    return home ? this.blendAt(x, z, home) : 1;
  }

  mayGrowIn(plant: number, area: Area): boolean {
    const home = this.homes[plant];
    if (!home) return true;
    if (area !== this.surveyed?.area) this.surveyed = { area, present: this.presentIn(area) };
    return this.surveyed.present.some((present, region) => present && home[region] > 0);
  }

  /** A stone that no region lists takes the colour of the rock on which it lies. */
  stoneColourAt(plant: number, colour: Colour, x: number, z: number): Colour {
    if (this.homes[plant]) return colour;
    const [r, g, b] = this.rockTints.map((tints) => this.blendAt(x, z, tints));
    return rgb(colour.r * r, colour.g * g, colour.b * b);
  }

  /** Trees stand where their noise exceeds this. */
  thresholdAt(x: number, z: number): number {
    return this.blendAt(x, z, this.thresholds);
  }

  /** The region whose tree stands in a cell of the trees' grid, or −1 if that leaves the cell empty. */
  ownerOf(column: number, row: number): number {
    const { land, flora } = this.recipe;
    const { spacing } = flora.woodland;
    const owner = this.draw(column * spacing, row * spacing, cellRandom(column, row, land.seed * 16 + 350_377));
    if (this.cellsToTree(owner, column, row) > 0) return -1;
    const shares = this.sharesAt(column * spacing, row * spacing);
    const own = this.regions[owner].woodland.spacing;
    for (let other = 0; other < shares.length; other++) {
      const giant = this.regions[other].woodland.spacing > Math.max(own, GIANT_CELLS * spacing);
      if (giant && shares[other] > 0 && this.cellsToTree(other, column, row) <= 1) return -1;
    }
    return owner;
  }

  /** One of a region's `woodland` plants that `thrives`, drawn by weight; or −1 if none does. */
  speciesIn(region: number, luck: number, thrives: (plant: number) => boolean): number {
    const trees = this.woods[region];
    let left = 0;
    for (const { plant, weight } of trees) if (thrives(plant)) left += weight * luck;
    for (const { plant, weight } of trees) {
      if (!thrives(plant)) continue;
      left -= weight;
      if (left < 0) return plant;
    }
    return -1;
  }

  private blendAt(x: number, z: number, values: readonly number[]): number {
    const shares = this.sharesAt(x, z);
    let sum = 0;
    for (let index = 0; index < shares.length; index++) sum += shares[index] * values[index];
    return sum;
  }

  /** A region whose trees stand wider than the grid has one in each square of its own `spacing`. */
  private cellsToTree(region: number, column: number, row: number): number {
    const { land, flora } = this.recipe;
    const side = this.regions[region].woodland.spacing / flora.woodland.spacing;
    if (side <= 1) return 0;
    const [u, v] = [Math.floor((column + 0.5) / side), Math.floor((row + 0.5) / side)];
    const [across, down] = [u, v].map((square, axis) => {
      // The square's cells run from `first` to just before `end`.
      const [first, end] = [Math.ceil(square * side - 0.5), Math.ceil((square + 1) * side - 0.5)];
      const luck = cellRandom(u, v, land.seed * 16 + 479_909 + axis);
      return first + Math.floor((end - first) * (ELBOW_ROOM / 2 + (1 - ELBOW_ROOM) * luck));
    });
    return Math.max(Math.abs(column - across), Math.abs(row - down));
  }
}
