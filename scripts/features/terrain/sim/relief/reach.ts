import { seededRandom } from '../../../../core/math/random';
import { clamp } from '../../../../core/math/scalar';
import { surveyBanks } from './banks';
import { Channel, type ChannelShape, createStation, sampleOf } from './channel';
import type { Spot } from './course';
import type { DrainNode } from './drainage';
import { Lake, type LakeSite } from './lake';
import { BANK_METRES, FREEBOARD_METRES, POOL_METRES, type Profile, shapeProfile } from './profile';

/** Two waters whose edges are nearer than this must be joined, or else one of them is not there. */
export const CLEARANCE_METRES = 2 * POOL_METRES + 3;
/** A stream that would need a higher embankment than this, or a deeper gorge, is left dry. */
const MOST_METRES = { fill: 2, cut: 1.2 * BANK_METRES.most };

/** A stretch of river as it is cut into the land, whether it was generated or routed. */
export interface Reach {
  readonly channel: ChannelShape;
  readonly lake: Lake | null;
  readonly profile: Profile | null;
}

/** What a stretch of river needs to know of the world round it. */
export interface Basin extends LakeSite {
  /** Whether the scene has taken the ground for something of its own. */
  isKept(x: number, z: number): boolean;
  reachOf(node: DrainNode): GeneratedReach;
  /** The reaches of this layer and of the coarser ones that may come within `metres` of a spot. */
  rivalsAt(node: DrainNode, spot: Spot, metres: number): GeneratedReach[];
}

/** Lengths are in metres. */
export interface ReachPlan {
  firstWidth: number;
  width: number;
  depth: number;
  /** Of the lake that it may have at its head. */
  lakeRadius: number;
  /** How far past its outfall it may have to run, to meet a river that has swung away. */
  overrun: number;
  /** A great valley is never left without its river. */
  permanent: boolean;
}

/** The samples between which a reach is free to fall, and the level that it ends at. */
interface Joints {
  first: number;
  last: number;
  foot: number;
}

/** A reach is checked against the others in runs of this many samples. */
const RUN = 24;

/** The water that leaves one node: a lake there, if there is room for one, and the river down to its outfall. */
export class GeneratedReach implements Reach {
  readonly channel: Channel;
  readonly lake: Lake | null;
  private readonly station = createStation();
  private fitted?: Profile | null;

  constructor(
    readonly node: DrainNode,
    private readonly plan: ReachPlan,
    private readonly basin: Basin,
  ) {
    const { course } = node;
    const { firstWidth, width, lakeRadius, overrun } = plan;
    const fall =
      basin.dryHeightAt(node.x, node.z, node.layer.grain) -
      basin.dryHeightAt(course.to.x, course.to.z, node.layer.grain);
    const phase = 200 * node.luck(4);
    const noise = (along: number, purpose: number): number => basin.noise(along, phase + 20 * purpose);
    const shape = { firstWidth, width, gradient: Math.max(0, fall) / (course.length || 1), noise };
    const whole = new Channel(course, shape, course.length + overrun);
    this.channel = overrun > 0 ? new Channel(course, shape, this.metresToJoin(whole)) : whole;
    this.lake = Lake.at(node, basin, Math.max(0.6 * firstWidth, 0.3 * lakeRadius), lakeRadius);
  }

  /** Null if its water could not run: over a hollow, across another's, or into one that cannot. */
  get profile(): Profile | null {
    if (this.fitted === undefined) this.fitted = this.fit();
    return this.fitted;
  }

  get downstream(): GeneratedReach | null {
    const { outfall } = this.node;
    return outfall && this.basin.reachOf(outfall.node);
  }

  /** The metres from a spot to its water's edge. It leaves the nearest part of the channel in `station`. */
  private edgeAt({ x, z }: Spot): number {
    const { at, distance } = this.channel.locate(x, z, this.station);
    const river = distance - sampleOf(this.channel.halfWidths, at);
    const lake = this.lake?.edgeAt(x, z, BANK_METRES.most + this.plan.width) ?? river;
    if (lake < river) this.station.at = 0;
    return Math.min(river, lake);
  }

  private metresToJoin(whole: Channel): number {
    const river = this.downstream as GeneratedReach;
    let at = 1;
    while (at < whole.last && river.edgeAt(whole.spotAt(at)) > -0.6) at++;
    return at * whole.stepMetres;
  }

  /** Of two that would cross, the one that keeps its water. */
  private outranks({ node: other }: GeneratedReach): boolean {
    const { node } = this;
    if (node.layer !== other.layer) return node.layer.plan.spacing > other.layer.plan.spacing;
    return node.catchment + node.luck(6) > other.catchment + other.luck(6);
  }

  private fit(): Profile | null {
    const { channel, basin, node, plan, lake } = this;
    const spots = Array.from({ length: channel.last + 1 }, (_, at) => channel.spotAt(at));
    const [low, high] = surveyBanks(channel, (x, z) => basin.dryHeightAt(x, z, node.layer.grain));
    const mouth = high.findIndex((height) => height < basin.sea - 0.5 * plan.depth);
    const joints = this.join(mouth < 0 ? spots : spots.slice(0, mouth), mouth >= 0);
    if (!joints) return null;

    const { first, last, foot } = joints;
    const lowestAtHead = Math.min((lake?.rim ?? Infinity) - FREEBOARD_METRES, ...low.subarray(0, first + 1));
    const levels = new Float64Array(spots.length);
    let level = first < last || !node.outfall ? Math.max(foot, lowestAtHead) : foot;
    for (let at = 0; at < levels.length; at++) {
      if (at > first) level = at >= last ? foot : clamp(low[at], foot, level);
      levels[at] = level;
      const misfits = level - low[at] > MOST_METRES.fill || high[at] - level > MOST_METRES.cut;
      if (misfits && level > basin.sea && !plan.permanent) return null;
    }
    const profile = shapeProfile(
      channel,
      levels,
      [first, last],
      high,
      plan.depth,
      seededRandom(2 ** 31 * node.luck(7)),
    );
    // Beyond its mouth it dwindles away, and so does not cut on through the far shore.
    for (let at = mouth; at >= 0 && at < spots.length; at++)
      profile.halfWidths[at] -= 2 * (at - mouth) * channel.stepMetres;
    return profile;
  }

  /** It is held level while it is beside its own lake and inflows, and again once it is beside what it runs into. */
  private join(spots: readonly Spot[], toSea: boolean): Joints | null {
    const { channel, basin, node, lake, downstream } = this;
    const yields = !this.plan.permanent;
    const below = toSea ? null : downstream?.profile;
    if (spots.length === 0 || (!toSea && yields && !(downstream ? below : lake))) return null;
    if (yields && (this.lakeIsCrowded() || spots.some(({ x, z }) => basin.isKept(x, z)))) return null;
    if (below && (downstream as GeneratedReach).edgeAt(spots[spots.length - 1]) > 0) return null;

    const joints = { first: 0, last: spots.length - 1, foot: basin.sea };
    let rivals: GeneratedReach[] = [];
    for (const [at, spot] of spots.entries()) {
      const near = channel.halfWidths[at] + CLEARANCE_METRES;
      if (at % RUN === 0) rivals = basin.rivalsAt(node, spot, 1.5 * RUN * channel.stepMetres + near);
      if (lake && lake.edgeAt(spot.x, spot.z, near) < near) joints.first = at;
      for (const other of rivals) {
        if (other.node.is(node) || other.edgeAt(spot) >= near) continue;
        const into = other.node.outfall?.node;
        const isBelow = other.node.is(downstream?.node);
        const isSibling = into?.layer === node.layer && into.is(downstream?.node);
        if (node.is(into)) joints.first = at;
        else if (isBelow || isSibling) joints.last = Math.min(joints.last, at);
        else if (yields && other.outranks(this)) return null;
        if (isBelow && below) joints.foot = Math.max(joints.foot, sampleOf(below.levels, other.station.at));
      }
    }
    return joints;
  }

  private lakeIsCrowded(): boolean {
    const { node, basin, lake } = this;
    const near = CLEARANCE_METRES + (lake?.shoreStep ?? 0) / 2;
    const isCrowded = (spot: Spot): boolean =>
      basin.isKept(spot.x, spot.z) ||
      basin.rivalsAt(node, spot, near).some((other) => other.outranks(this) && other.edgeAt(spot) < near);
    return lake?.shore.some(isCrowded) ?? false;
  }
}
