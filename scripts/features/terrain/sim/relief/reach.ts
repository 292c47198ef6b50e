import type { NoiseFunction2D } from 'simplex-noise';
import { seededRandom } from '../../../../core/math/random';
import { clamp, length2, lerp, TAU } from '../../../../core/math/scalar';
import { Channel, createStation, sampleOf } from './channel';
import type { Spot } from './course';
import type { DrainNode } from './drainage';
import { BANK_METRES, FREEBOARD_METRES, POOL_METRES, type Profile, shapeProfile } from './profile';

/** Two waters whose edges are nearer than this must be at one level, or else one of them is not there. */
export const CLEARANCE_METRES = 2 * POOL_METRES + 3;
/** A stream that would need a higher embankment than this is left dry. */
const MOST_FILL_METRES = 2;
/** A lake's shore wanders in and out by this share of its radius. */
const LAKE_PLAY = 0.3;
const SHORE_SAMPLES = 14;

/** What a stretch of river needs to know of the world round it. */
export interface Basin {
  readonly sea: number;
  readonly noise: NoiseFunction2D;
  /** The land before any channel is cut. */
  dryHeightAt(x: number, z: number): number;
  /** Whether the scene has levelled the ground for something of its own. */
  isKept(x: number, z: number): boolean;
  reachOf(node: DrainNode): Reach;
  /** The reaches of this layer and of the coarser ones that may pass near a spot. */
  rivalsAt(node: DrainNode, x: number, z: number): Reach[];
}

export interface ReachPlan {
  /** In metres: where it begins, where it ends, and of the lake that it may have at its head. */
  firstWidth: number;
  width: number;
  depth: number;
  lakeRadius: number;
  /** A great valley is never left without its river. */
  permanent: boolean;
}

const station = createStation();

/** The water that leaves one node: a lake there, if there is room for one, and the river down to its outfall. */
export class Reach {
  readonly channel: Channel;
  /** It is 0 with no lake. */
  readonly lakeRadius: number = 0;
  readonly lakeBank: number = 0;
  private readonly lakeRim: number = Number.POSITIVE_INFINITY;
  private fitted?: Profile | null;

  constructor(
    readonly node: DrainNode,
    private readonly plan: ReachPlan,
    private readonly basin: Basin,
  ) {
    const { course } = node;
    const fall = basin.dryHeightAt(node.x, node.z) - basin.dryHeightAt(course.to.x, course.to.z);
    const gradient = Math.max(0, fall) / (course.length || 1);
    this.channel = new Channel(course, plan.firstWidth, plan.width, gradient, basin.noise, 200 * node.luck(4));
    // The largest that the ground is level enough for.
    for (let radius = plan.lakeRadius; radius > Math.max(plan.firstWidth, 0.3 * plan.lakeRadius); radius *= 0.8) {
      const shore = this.shoreOf(radius).map(({ x, z }) => basin.dryHeightAt(x, z));
      const [lowest, highest] = [Math.min(...shore), Math.max(...shore)];
      if (highest - lowest > Math.min(0.3 * radius + 1, 0.5 * BANK_METRES.most) || lowest < basin.sea + 1) continue;
      [this.lakeRadius, this.lakeRim] = [radius, lowest];
      this.lakeBank = Math.min(BANK_METRES.most, 2 * BANK_METRES.least + 2 * (highest - lowest));
      break;
    }
  }

  /** Null if its water could not run: uphill, over a hollow, across another's or into one that cannot. */
  get profile(): Profile | null {
    if (this.fitted === undefined) this.fitted = this.fit();
    return this.fitted;
  }

  get downstream(): Reach | null {
    const { outfall } = this.node;
    return outfall && this.basin.reachOf(outfall.node);
  }

  /** Roughly the metres from a spot to the lake's shore, and below 0 in the lake. */
  lakeEdgeAt(x: number, z: number): number {
    if (this.lakeRadius === 0) return Number.POSITIVE_INFINITY;
    const [north, east] = [x - this.node.x, z - this.node.z];
    const distance = length2(north, east);
    return distance - this.lakeRadius * this.shoreShare(north / (distance || 1), east / (distance || 1));
  }

  private shoreShare(north: number, east: number): number {
    const [noise, phase] = [this.basin.noise, 200 * this.node.luck(5)];
    return (
      1 + LAKE_PLAY * (0.8 * noise(0.7 * north + phase, 0.7 * east) + 0.2 * noise(2.4 * north, 2.4 * east + phase))
    );
  }

  private shoreOf(radius: number): Spot[] {
    return Array.from({ length: SHORE_SAMPLES }, (_, turn) => {
      const [north, east] = [Math.cos((TAU * turn) / SHORE_SAMPLES), Math.sin((TAU * turn) / SHORE_SAMPLES)];
      const out = radius * this.shoreShare(north, east) + 2;
      return { x: this.node.x + out * north, z: this.node.z + out * east };
    });
  }

  /** Whether its water comes near a spot. It leaves the nearest part of the channel in `station`. */
  private crowds({ x, z }: Spot, metres: number): boolean {
    const { channel } = this;
    const edge = channel.locate(x, z, station).distance - sampleOf(channel.halfWidths, station.at);
    return Math.min(edge, this.lakeEdgeAt(x, z)) < metres + CLEARANCE_METRES;
  }

  /** Of two that would cross, the one that keeps its water. */
  private outranks(other: Reach): boolean {
    if (this.node.layer !== other.node.layer) return this.node.layer.plan.spacing > other.node.layer.plan.spacing;
    return this.node.catchment + this.node.luck(6) > other.node.catchment + other.node.luck(6);
  }

  private fit(): Profile | null {
    const { channel, basin, node, plan, downstream } = this;
    const spots = Array.from({ length: channel.last + 1 }, (_, at) => channel.spotAt(at));
    const low = new Float64Array(spots.length);
    const high = new Float64Array(spots.length);
    let mouth = spots.length;
    for (const [at, { x, z }] of spots.entries()) {
      const [left, right] = [-1, 1].map((side) => channel.spotAt(at, side * (channel.halfWidths[at] + 2)));
      const heights = [basin.dryHeightAt(left.x, left.z), basin.dryHeightAt(right.x, right.z)];
      [low[at], high[at]] = [Math.min(...heights) - FREEBOARD_METRES, Math.max(...heights)];
      if (high[at] < basin.sea - plan.depth) mouth = Math.min(mouth, at);
      if (at < mouth && !plan.permanent && basin.isKept(x, z)) return null;
    }
    const toSea = mouth < spots.length;
    if (mouth === 0 || (!toSea && !plan.permanent && downstream?.profile === null)) return null;
    if (!downstream && this.lakeRadius === 0 && !toSea && !plan.permanent) return null;

    // It is held level while it is beside its own lake and inflows, and again once it is beside what it runs into.
    let [first, last] = [0, channel.last];
    let foot = toSea || !downstream?.profile ? basin.sea : Number.NEGATIVE_INFINITY;
    for (const [at, spot] of spots.entries()) {
      const halfWidth = channel.halfWidths[at];
      if (this.lakeEdgeAt(spot.x, spot.z) < halfWidth + CLEARANCE_METRES) first = at;
      for (const other of at < mouth ? basin.rivalsAt(node, spot.x, spot.z) : []) {
        if (other.node.is(node) || !other.crowds(spot, halfWidth)) continue;
        const into = other.node.outfall;
        const nearest = station.at;
        if (node.is(into?.node)) first = at;
        else if (other.node.is(downstream?.node)) {
          last = Math.min(last, at);
          const levels = toSea ? undefined : other.profile?.levels;
          if (levels)
            foot = Math.max(foot, other.lakeEdgeAt(spot.x, spot.z) < 0 ? levels[0] : sampleOf(levels, nearest));
        } else if (into?.along === 0 && node.outfall?.along === 0 && into.node.is(downstream?.node))
          last = Math.min(last, at);
        else if (other.outranks(this) && !plan.permanent) return null;
      }
    }
    if (this.lakeRadius > 0 && !plan.permanent && this.lakeIsCrowded()) return null;
    last = Math.min(last, mouth);

    const lowestAtHead = Math.min(this.lakeRim - FREEBOARD_METRES, ...low.subarray(0, first + 1));
    const head = first < last || !downstream ? Math.max(foot, lowestAtHead) : foot;
    const levels = new Float64Array(spots.length);
    for (let at = 0, level = head; at < levels.length; at++) {
      if (at > first) level = at >= last ? foot : clamp(low[at], foot, level);
      levels[at] = level;
      const misfit = Math.max(level - low[at] - MOST_FILL_METRES, high[at] - level - 1.2 * BANK_METRES.most);
      if (misfit > 0 && level > basin.sea && !plan.permanent) return null;
    }
    // Beyond its mouth it is only more of the sea, and must not cut on through the land on the far side.
    const random = seededRandom(lerp(0, 2 ** 31, node.luck(7)));
    const profile = shapeProfile(channel, levels, [first, last], high, plan.depth, random);
    for (let at = mouth; at < spots.length; at++) profile.halfWidths[at] -= (at - mouth) * channel.stepMetres * 2;
    return profile;
  }

  private lakeIsCrowded(): boolean {
    const { node, basin } = this;
    return this.shoreOf(this.lakeRadius).some(
      (spot) =>
        basin.isKept(spot.x, spot.z) ||
        basin
          .rivalsAt(node, spot.x, spot.z)
          .some((other) => other.outranks(this) && other.crowds(spot, (0.5 * TAU * this.lakeRadius) / SHORE_SAMPLES)),
    );
  }
}
