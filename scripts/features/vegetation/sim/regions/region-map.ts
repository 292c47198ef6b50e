import type { Span } from '../../../../core/attributes';
import { clamp, smoothstep } from '../../../../core/math/scalar';
import { CellCache, type LandSettings, type Relief } from '../../../terrain/sim';
import type { Region, RegionSettings } from '../../region-attributes';
import type { Area } from '../placed-plant';
import { Climate } from './climate';

/** Shares are worked out at points this far apart, and blended between them. */
const LATTICE_METRES = 8;
/** The most that `fromWater` can say, which stands for no limit. */
const ANY_DISTANCE_METRES = 1000;
/** A metre above the sea counts as this far from it. */
const METRES_FROM_SEA = 6;
/** A valley's floor counts as water out to this share of the distance between such valleys. */
const FLOOR_SHARE = 0.02;
/** A limit of height is softened by this share of the way from the water to the treeline. */
const SOFT_HEIGHT = 0.022;

const within = (limits: Span, softness: number, value: number): number =>
  smoothstep(-softness, softness, value - limits[0]) * smoothstep(-softness, softness, limits[1] - value);

/**
 * Gives each region's share of a spot. The region that likes the climate best takes as much as the spot's height and
 * water allow it, the next best takes what it can of the rest, and so on.
 */
export class RegionMap {
  readonly regions: readonly Region[];
  private readonly climate: Climate;
  private readonly lattice = new CellCache(64, (column, row) => this.nodeAt(column, row));
  private readonly shares: Float32Array;
  private readonly fits: Float32Array;
  private readonly softHeight: number;
  private readonly heights: Span;
  private readonly heedsWater: boolean;
  /** The spot that `shares` is for. */
  private x = Number.NaN;
  private z = Number.NaN;

  constructor(
    private readonly land: LandSettings,
    settings: RegionSettings,
    private readonly relief: Pick<Relief, 'heightAt' | 'network'>,
  ) {
    const { regions } = settings;
    const limits = regions.flatMap(({ likes }) => likes.heights);
    this.regions = regions;
    this.climate = new Climate(land.seed, settings);
    this.shares = new Float32Array(regions.length);
    this.fits = new Float32Array(regions.length);
    this.softHeight = Math.max(0.5, SOFT_HEIGHT * (land.levels.treeline - land.levels.water));
    this.heights = [Math.min(...limits) + this.softHeight, Math.max(...limits) - this.softHeight];
    this.heedsWater = regions.some(
      ({ likes: { fromWater } }) => fromWater[0] > 0 || fromWater[1] < ANY_DISTANCE_METRES,
    );
  }

  /** They add up to 1, and are reused by the next call. It may ask the relief for heights. */
  sharesAt(x: number, z: number): Float32Array {
    const { shares } = this;
    if (x === this.x && z === this.z) return shares;
    this.x = x;
    this.z = z;
    const column = Math.floor(x / LATTICE_METRES);
    const row = Math.floor(z / LATTICE_METRES);
    shares.fill(0);
    for (let corner = 0; corner < 4; corner++) {
      const u = column + (corner & 1);
      const v = row + (corner >> 1);
      const weight = (1 - Math.abs(x / LATTICE_METRES - u)) * (1 - Math.abs(z / LATTICE_METRES - v));
      const node = this.lattice.get(u, v);
      for (let index = 0; index < shares.length; index++) shares[index] += weight * node[index];
    }
    return shares;
  }

  /** The region with the largest share. */
  regionAt(x: number, z: number): Region {
    const shares = this.sharesAt(x, z);
    return this.regions[shares.indexOf(Math.max(...shares))];
  }

  /** The number of a region, with each as likely as its share if `luck` is evenly spread from 0 to 1. */
  draw(x: number, z: number, luck: number): number {
    const shares = this.sharesAt(x, z);
    let drawn = 0;
    for (let index = 0, passed = 0; index < shares.length && passed <= luck; passed += shares[index++]) {
      if (shares[index] > 0) drawn = index;
    }
    return drawn;
  }

  /** For each region, whether it has a share anywhere in an area. */
  presentIn({ minX, minZ, maxX, maxZ }: Area): boolean[] {
    const present = this.regions.map(() => false);
    for (let row = Math.floor(minZ / LATTICE_METRES); (row - 1) * LATTICE_METRES < maxZ; row++) {
      for (let column = Math.floor(minX / LATTICE_METRES); (column - 1) * LATTICE_METRES < maxX; column++) {
        const node = this.lattice.get(column, row);
        for (let index = 0; index < node.length; index++) present[index] ||= node[index] > 0;
      }
    }
    return present;
  }

  /** Spares a coarse tile the lattice: until `forget`, this spot is judged by the height that the tile has for it. */
  assume(x: number, z: number, height: number): void {
    this.shareOut(x, z, height, this.shares);
    this.x = x;
    this.z = z;
  }

  forget(): void {
    this.x = Number.NaN;
  }

  private nodeAt(column: number, row: number): Float32Array {
    const [x, z] = [column * LATTICE_METRES, row * LATTICE_METRES];
    return this.shareOut(x, z, this.relief.heightAt(x, z, LATTICE_METRES), new Float32Array(this.regions.length));
  }

  private shareOut(x: number, z: number, height: number, out: Float32Array): Float32Array {
    const { climate, fits } = this;
    climate.survey(x, z);
    this.judge(x, z, height);
    out.fill(0);
    for (let at = 0; at < climate.shares.length; at++) {
      const { ranking } = climate.districts[at];
      let left = climate.shares[at];
      for (let place = 0; place < ranking.length && left > 0; place++) {
        out[ranking[place]] += left * fits[ranking[place]];
        left *= 1 - fits[ranking[place]];
      }
      // A spot that suits none goes by its climate alone.
      out[ranking[0]] += left;
    }
    return out;
  }

  /** Writes to `fits` how well each region's limits of height and water let it lie at a spot. */
  private judge(x: number, z: number, height: number): void {
    const { climate, softHeight, heights } = this;
    const wobble = climate.noise(x / climate.blend / 3 + 31.3, z / climate.blend / 3);
    // Land that is higher than any region likes goes to the highest, and likewise the lowest.
    const level = clamp(height + 2.5 * softHeight * wobble, heights[0], heights[1]);
    const fromRiver = Math.min(
      METRES_FROM_SEA * Math.max(0, height - this.land.levels.water),
      this.fromCourse(0, x, z),
    );
    const fromBrook = Math.min(fromRiver, this.fromCourse(1, x, z), this.fromCourse(2, x, z));
    for (let index = 0; index < this.regions.length; index++) {
      const { fromWater, brooks, heights: limits } = this.regions[index].likes;
      const distance = (brooks ? fromBrook : fromRiver) * (1 + 0.3 * wobble);
      const softness = climate.blend / 3;
      const farEnough = fromWater[0] > 0 ? smoothstep(-softness, softness, distance - fromWater[0]) : 1;
      const nearEnough =
        fromWater[1] < ANY_DISTANCE_METRES ? smoothstep(softness, -softness, distance - fromWater[1]) : 1;
      this.fits[index] = within(limits, softHeight, level) * farEnough * nearEnough;
    }
  }

  /** The metres to the nearest watercourse of one layer of the drainage. */
  private fromCourse(depth: number, x: number, z: number): number {
    const layer = this.heedsWater ? this.relief.network?.layers[depth] : undefined;
    if (!layer) return Number.POSITIVE_INFINITY;
    let nearest = Number.POSITIVE_INFINITY;
    for (const { course } of layer.near(x, z)) nearest = Math.min(nearest, course.distanceTo(x, z));
    // Beyond the layer's reach its list is not complete, so its courses fade from account before that.
    const faded = nearest + ANY_DISTANCE_METRES * smoothstep(0.7, 1, nearest / layer.plan.reach);
    return Math.max(0, Math.min(faded, ANY_DISTANCE_METRES) - FLOOR_SHARE * layer.plan.spacing);
  }
}
