import type { NoiseFunction2D } from 'simplex-noise';
import { length2, lerp } from '../../../../core/math/scalar';
import type { LandSettings } from '../../land-attributes';
import type { MappedLand } from '../heightmap/mapped-land';
import type { LandEdits } from '../land-edits';
import { worldNoise } from '../noise';
import { type RiverPlan, RoutedRiver } from '../paths/routed-river';
import { LEAST_WIDTH_METRES, swingOf } from './channel';
import type { Spot } from './course';
import { Drainage, type DrainNode, FULL_CATCHMENT } from './drainage';
import { LAKE_REACH } from './lake';
import { MARGIN_METRES } from './profile';
import { type Basin, GeneratedReach, type Reach, type ReachPlan } from './reach';
import { Rivers } from './rivers';
import { type Valleys, WET_LAYERS } from './valleys';

/** A river's width goes by this power of the land that drains into it. */
const WIDTH_POWER = 0.31;
/** A lake's radius is at most this share of its layer's spacing, and this many metres. */
const LAKE = { spacings: 0.2, metres: 190 };
/** A lake is as easy to see as a river that is this share of its radius wide. */
const LAKE_AS_WIDTH = 0.25;
/** A course overstates the distance to it by up to this, where it slants. */
const SLANT = 1.6;
/** In land with no ranges, a brook rises where this many nodes drain together. */
const SPRING_CATCHMENT = 2;

/** Says which courses of the drainage carry water, and how much. With no ranges, it plans a drainage of its own. */
export class RiverNetwork implements Basin {
  readonly layers: readonly Drainage[];
  /** The rivers whose ways are given. Each may run into the generated ones, and those before it. */
  readonly routed: readonly RoutedRiver[];
  readonly sea: number;
  readonly noise: NoiseFunction2D;
  private readonly reaches = new WeakMap<DrainNode, GeneratedReach>();

  constructor(
    private readonly land: LandSettings,
    readonly dryHeightAt: (x: number, z: number, grain?: number) => number,
    private readonly edits: LandEdits,
    private readonly valleys: Valleys | null,
    routes: readonly RiverPlan[] = [],
    private readonly mapped?: MappedLand,
  ) {
    const { riverFrequency, riverWidth } = land.inlandWater;
    const spacing = Math.max(0.3 / riverFrequency, 5 * riverWidth, 40);
    const reach = SLANT * 2 * MARGIN_METRES + 2 * spacing;
    const own = { spacing, salt: land.seed * 16, heightAt: dryHeightAt, tries: 5, coarser: [], reach };
    this.layers = riverWidth > 0 ? (valleys?.layers.slice(0, WET_LAYERS) ?? [new Drainage(own)]) : [];
    this.sea = land.levels.water;
    this.noise = worldNoise(land.seed, 'rivers');
    this.routed = routes.map((plan, count) => {
      const reachesNear = (x: number, z: number, metres: number): Reach[] => this.reachesNear(x, z, metres, 0, count);
      return new RoutedRiver(plan, this.sea, () => new Rivers({ sea: this.sea, reachesNear }, () => 0, 0));
    });
  }

  isKept(x: number, z: number): boolean {
    if (this.fromMap(x, z) < MARGIN_METRES) return true;
    return this.edits.unlevelled(x, z) < 0.5 || this.routed.some((river) => river.keeps(x, z));
  }

  reachOf(node: DrainNode): GeneratedReach {
    const reach = this.reaches.get(node) ?? new GeneratedReach(node, this.planOf(node), this);
    this.reaches.set(node, reach);
    return reach;
  }

  rivalsAt(node: DrainNode, { x, z }: Spot, metres: number): GeneratedReach[] {
    const layers = this.layers.slice(0, this.layers.indexOf(node.layer) + 1);
    return layers.flatMap((layer) => this.select(layer.near(x, z), x, z, metres));
  }

  /**
   * The reaches with water that may come within `metres` of a spot, the greater first. Brooks can be left out, as can
   * the routed rivers past a `count`.
   */
  reachesNear(x: number, z: number, metres: number, leastWidth = 0, count = this.routed.length): Reach[] {
    const generated = (this.fromMap(x, z) < -metres ? [] : this.layers)
      .flatMap((layer) => {
        const { spacing, reach } = layer.plan;
        const width = this.widthOf(layer, FULL_CATCHMENT);
        const lake = Math.min(LAKE.spacings * spacing, LAKE.metres);
        if (Math.max(width, LAKE_AS_WIDTH * lake) < leastWidth) return [];
        const search = SLANT * metres + 2.5 * swingOf(width) + LAKE_REACH * lake;
        return this.select(search < reach ? layer.near(x, z) : layer.passing(x, z, search), x, z, metres, leastWidth);
      })
      .filter(({ profile }) => profile);
    const passes = (river: RoutedRiver): boolean => river.plan.width >= leastWidth && river.mayPass(x, z, metres);
    return [...generated, ...this.routed.slice(0, count).filter(passes)];
  }

  /** The reaches whose water may come within `metres` of a spot, if it is at least so wide, or a lake. */
  private select(nodes: readonly DrainNode[], x: number, z: number, metres: number, leastWidth = 0): GeneratedReach[] {
    const near = (node: DrainNode): boolean => {
      const lake = this.lakeRadiusOf(node);
      const width = this.widthOf(node.layer, node.catchment);
      if (Math.max(width, LAKE_AS_WIDTH * lake) < leastWidth) return false;
      const { course, outfall } = node;
      const within = SLANT * metres + Math.max(swingOf(width) + width, LAKE_REACH * lake);
      const byMouth = outfall && length2(x - outfall.x, z - outfall.z) < within + this.overrunOf(node);
      return (byMouth || course.distanceTo(x, z) < within) && this.isWet(node);
    };
    return nodes.filter(near).map((node) => this.reachOf(node));
  }

  /** A heightmap has rivers of its own, and no generated ones come near it. */
  private fromMap(x: number, z: number): number {
    const { mapped } = this;
    return mapped ? mapped.pyramid.distanceTo(x, z) - mapped.fringeMetres : Number.POSITIVE_INFINITY;
  }

  private isWet(node: DrainNode): boolean {
    if (!this.valleys) return node.catchment >= SPRING_CATCHMENT;
    if (node.layer !== this.layers.at(-1)) return true;
    const springs = 0.25 * this.land.inlandWater.riverFrequency * node.layer.plan.spacing;
    return node.luck(8) < springs || node.inflows.some((inflow) => this.isWet(inflow));
  }

  private widthOf(layer: Drainage, catchment: number): number {
    const area = (catchment / FULL_CATCHMENT) * (layer.plan.spacing / this.layers[0].plan.spacing) ** 2;
    return Math.max(LEAST_WIDTH_METRES, this.land.inlandWater.riverWidth * area ** WIDTH_POWER);
  }

  private overrunOf({ outfall, layer }: DrainNode): number {
    if (!outfall || outfall.node.layer === layer) return 0;
    return 1.5 * swingOf(this.widthOf(outfall.node.layer, outfall.node.catchment));
  }

  private lakeRadiusOf(node: DrainNode): number {
    // A hollow always holds one. Otherwise they lie mostly at valleys' heads, where ice would have dug them.
    const chance = this.land.inlandWater.lakes * (node.catchment === 1 ? 3 : 1.5);
    if (node.outfall && node.luck(9) >= chance) return 0;
    return Math.min(LAKE.spacings * node.layer.plan.spacing, LAKE.metres) * lerp(0.65, 1, node.luck(10));
  }

  private planOf(node: DrainNode): ReachPlan {
    const { riverWidth, depth } = this.land.inlandWater;
    const width = this.widthOf(node.layer, node.catchment);
    const fed = node.inflows.filter((inflow) => this.isWet(inflow)).map((inflow) => inflow.catchment);
    const sum = fed.reduce((total, catchment) => total + catchment, 0);
    const lakeRadius = this.lakeRadiusOf(node);
    const source = lakeRadius > 0 ? 0.6 * width : LEAST_WIDTH_METRES;
    return {
      firstWidth:
        sum > 0 ? this.widthOf(node.layer, Math.min(sum, FULL_CATCHMENT)) : Math.max(source, LEAST_WIDTH_METRES),
      width,
      depth: depth * Math.min(1, width / riverWidth) ** 0.7,
      lakeRadius,
      overrun: this.overrunOf(node),
      permanent: this.valleys !== null && !this.mapped && node.layer === this.layers[0],
    };
  }
}
