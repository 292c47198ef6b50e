import type { NoiseFunction2D } from 'simplex-noise';
import { length2, lerp, smoothstep } from '../../../../core/math/scalar';
import type { LandSettings } from '../../land-attributes';
import { CellCache } from '../cell-cache';
import { worldNoise } from '../noise';
import type { Course } from './course';
import { Drainage, type DrainNode } from './drainage';

/**
 * From the great valleys down to the gullies, each a third the size of the last. `gradient` is the most that the floor
 * falls in a metre, and `side` what the sides rise, both in the highest ranges. A head is `sunk` by this share of the
 * way from the uncut land to its foot. `floor` and `rounding` are in spacings, and make a glacier's U or a stream's V.
 * Within `calmMetres` of its middle, the floor is left smooth for water.
 */
const LAYERS = [
  { gradient: 0.008, side: 0.95, sunk: 0, floor: 0.025, rounding: 0.1, calmMetres: 70 },
  { gradient: 0.27, side: 1.05, sunk: 0.56, floor: 0.01, rounding: 0.13, calmMetres: 20 },
  { gradient: 0.52, side: 1.05, sunk: 0.36, floor: 0, rounding: 0.1, calmMetres: 8 },
  { gradient: 0.8, side: 1.1, sunk: 0.2, floor: 0, rounding: 0.04, calmMetres: Number.NEGATIVE_INFINITY },
];
/** Water runs in all but the gullies. */
export const WET_LAYERS = 3;
const SHRINK = 3;
/** In spacings: a valley's sides fade into the uncut land between these. Most meet another's sooner, at a ridge. */
const REACH = { fade: 0.62, end: 0.95 };
/** Noise moves a valley's sides in and out by this share. */
const WOBBLE = 0.17;
/** Even a floor slopes a little towards its river, or a lake would end square across it. */
const FLOOR_TILT = 0.016;
/** A great valley that has no way out ends in a lake this deep, at the water level. */
const LOCH_METRES = 16;
/** What is added to the gradient of a great valley at its head. */
const HEAD_GRADIENT = 0.022;
/** The slopes above give peaks of this share of the spacing. */
const NATURAL_HEIGHT = 0.3;
const BINS_A_SPACING = 3;

interface Valley {
  course: Course;
  /** The heights of its floor. */
  head: number;
  foot: number;
}

/** Level at the head, where a tarn may lie, then a step, then level again. */
function floorOf({ course, head, foot }: Valley, along: number): number {
  const share = course.shareAt(along);
  return lerp(head, foot, lerp(share, smoothstep(0.06, 0.97, share), 0.75));
}

/**
 * Mountains as what lies between valleys. The drainage is planned first and the land raised round it, and each finer
 * layer then carves the sides of the last. A valley's head is a bowl, so cirques, arêtes and horns come by themselves.
 */
export class Valleys {
  readonly layers: Drainage[] = [];
  /** After `heightAt`: the metres from that spot to the nearest floor that is left smooth. */
  offFloor = 0;
  private readonly known = new WeakMap<DrainNode, Valley>();
  private readonly bins: CellCache<Valley[]>[] = [];
  private readonly noise: NoiseFunction2D;

  constructor(private readonly land: LandSettings) {
    const { seed, ranges } = land;
    this.noise = worldNoise(seed, 'ranges');
    const tilt = (x: number, z: number): number => this.noise(x / ranges.spacing / 6 + 31.7, z / ranges.spacing / 6);
    for (let depth = 0; depth < LAYERS.length; depth++) {
      const spacing = ranges.spacing / SHRINK ** depth;
      const heightAt = depth === 0 ? tilt : (x: number, z: number): number => this.carved(x, z, depth);
      const reach = REACH.end * spacing;
      const plan = { spacing, salt: seed * 16 + depth, heightAt, tries: 1, coarser: [...this.layers], reach };
      const layer = new Drainage(plan);
      const bin = spacing / BINS_A_SPACING;
      const valleysIn = (column: number, row: number): Valley[] => {
        const [x, z] = [(column + 0.5) * bin, (row + 0.5) * bin];
        // The distance to a slanting course grows up to half as fast again as one moves.
        const near = layer.near(x, z).filter(({ course }) => course.distanceTo(x, z) < reach + 1.1 * bin);
        return near.map((node) => this.valleyOf(node));
      };
      this.layers.push(layer);
      this.bins.push(new CellCache(32, valleysIn));
    }
  }

  /** Valleys too narrow to show in samples `grain` metres apart are left out. */
  heightAt(x: number, z: number, grain: number): number {
    let depth = LAYERS.length;
    while (depth > 1 && this.layers[depth - 1].plan.spacing < 2.5 * grain) depth--;
    return this.carved(x, z, depth);
  }

  /** Multiplies every slope. Some districts are high, and others only fells. */
  private steepnessAt(x: number, z: number): number {
    const { height, spacing, foothills } = this.land.ranges;
    const massif = smoothstep(-0.5, 0.5, this.noise(x / spacing / 2.6 + 7.7, z / spacing / 2.6) + 1.5 - 3 * foothills);
    return (lerp(0.45, 1, massif) * height) / (NATURAL_HEIGHT * spacing);
  }

  private carved(x: number, z: number, depths: number): number {
    const steepness = this.steepnessAt(x, z);
    let height = this.land.levels.water + 0.5 * steepness * this.land.ranges.spacing;
    let offFloor = Number.POSITIVE_INFINITY;
    for (let depth = 0; depth < depths; depth++) {
      const { side, floor, rounding, calmMetres } = LAYERS[depth];
      const { spacing } = this.layers[depth].plan;
      const wobble = 1 + WOBBLE * this.noise((1.7 * x) / spacing + 11 * depth, (1.7 * z) / spacing);
      const bin = spacing / BINS_A_SPACING;
      const valleys = this.bins[depth].get(Math.floor(x / bin), Math.floor(z / bin));
      const uncut = height;
      for (let index = 0; index < valleys.length; index++) {
        const valley = valleys[index];
        const distance = valley.course.distanceTo(x, z);
        const out = distance / spacing;
        if (out >= REACH.end) continue;
        const wall = (length2(Math.max(0, out * wobble - floor), rounding) - rounding) * side;
        const rise = (wall + FLOOR_TILT * out) * spacing * steepness;
        offFloor = Math.min(offFloor, distance - calmMetres);
        if (valley.foot + rise > height) continue;
        const cut = floorOf(valley, valley.course.along(x, z)) + rise;
        height = Math.min(height, lerp(cut, uncut, smoothstep(REACH.fade, REACH.end, out)));
      }
    }
    this.offFloor = offFloor;
    return height;
  }

  private valleyOf(node: DrainNode): Valley {
    const known = this.known.get(node);
    if (known) return known;
    const { outfall, course } = node;
    const depth = this.layers.indexOf(node.layer);
    const hollow = depth === 0 ? this.land.levels.water - LOCH_METRES : node.height;
    const foot = outfall ? floorOf(this.valleyOf(outfall.node), outfall.along) : hollow;
    const { gradient, sunk } = LAYERS[depth];
    const run = course.length * this.steepnessAt(node.x, node.z);
    const vigour = 0.7 + 0.6 * node.luck(3);
    const rise =
      depth === 0
        ? run * (gradient + HEAD_GRADIENT / node.catchment ** 2)
        : Math.min(Math.max(0, node.height - foot) * (1 - sunk * vigour), (run * gradient) / vigour);
    const valley = { course, head: foot + rise, foot };
    this.known.set(node, valley);
    return valley;
  }
}
