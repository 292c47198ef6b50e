import type { NoiseFunction2D } from 'simplex-noise';
import { seededRandom } from '../../../../core/math/random';
import { clamp, length2, lerp, smoothstep, wrap } from '../../../../core/math/scalar';
import type { Path } from '../../edit-attributes';
import { createStation, LEAST_WIDTH_METRES } from '../relief/channel';
import { type Profile, shapeProfile } from '../relief/profile';
import { CLEARANCE_METRES, type Reach } from '../relief/reach';
import type { Rivers } from '../relief/rivers';
import { Route } from './route';
import { RoutedChannel, type RoutedPlan, riverRoute } from './routed-channel';

/** With nothing to run into, it ends in a pond of this radius: some metres, and some of its widths. */
const POND = { metres: 3, widths: 0.9 };
/** Generated water keeps this far from it, but for the last stretch, where it may be what the river is to join. */
const KEPT_METRES = { aside: 15, end: 30 };
/** It runs this many widths from its spring before it is full. */
const FILLING_WIDTHS = 6;
/** Its way is looked at this coarsely, to tell whether it is near. */
const OUTLINE_METRES = 40;
/** It has joined other water once its middle is this far in. */
const JOINED_METRES = 0.6;

export interface RiverPlan extends RoutedPlan {
  path: Path;
  depth: number;
  /** At each sample, the highest that its water could be with no embankment, and the height of the higher bank. */
  survey(channel: RoutedChannel): Float64Array[];
}

/** The plan of a river of this width that rises from a spring. */
export function planRiver(path: Path, width: number, noise: NoiseFunction2D, survey: RiverPlan['survey']): RiverPlan {
  const phase = wrap(0.37 * path[0][0] + 0.61 * path[0][1], 200);
  return {
    path,
    firstWidth: LEAST_WIDTH_METRES,
    width: Math.max(LEAST_WIDTH_METRES, width),
    fillingMetres: FILLING_WIDTHS * width,
    depth: 0.25 * Math.max(LEAST_WIDTH_METRES, width) ** 0.7,
    noise: (along, purpose) => noise(along, phase + 20 * purpose),
    survey,
  };
}

/**
 * A river whose way is given. It only ever descends, cutting through what is in its way, and it ends in the first water
 * that it meets.
 */
export class RoutedRiver implements Reach {
  readonly lake = null;
  private readonly outline: Route;
  /** The corners of a box that holds that. */
  private readonly box: number[];
  private readonly station = createStation();
  private planned?: RoutedChannel;
  private fitted?: { channel: RoutedChannel; profile: Profile; lowBanks: Float64Array };

  /** `others` gives the waters that were there before it. */
  constructor(
    readonly plan: RiverPlan,
    private readonly sea: number,
    private readonly others: () => Rivers,
  ) {
    this.outline = Route.through(plan.path, OUTLINE_METRES / 2).evenly(OUTLINE_METRES);
    const { xs, zs } = this.outline;
    this.box = [Math.min, Math.max].flatMap((most) => [xs, zs].map((all) => all.reduce((a, b) => most(a, b))));
  }

  /** All of the way that was given, whether or not the river gets to its end. */
  get whole(): RoutedChannel {
    this.planned ??= new RoutedChannel(riverRoute(this.plan.path, this.plan), this.plan);
    return this.planned;
  }

  get channel(): RoutedChannel {
    return this.fit().channel;
  }

  get profile(): Profile {
    return this.fit().profile;
  }

  /** At each sample, the highest that its water could stand with no embankment. */
  get lowBanks(): Float64Array {
    return this.fit().lowBanks;
  }

  /** Whether any of its water may lie within `metres` of a spot. */
  mayPass(x: number, z: number, metres: number): boolean {
    const [south, west, north, east] = this.box;
    const { xs, zs } = this.outline;
    const within = metres + 2 * this.plan.width + OUTLINE_METRES;
    if (length2(x - clamp(x, south, north), z - clamp(z, west, east)) > within) return false;
    return xs.some((_, at) => length2(x - xs[at], z - zs[at]) < within);
  }

  /** Whether generated water must keep away from a spot. */
  keeps(x: number, z: number): boolean {
    const aside = KEPT_METRES.aside + this.plan.width;
    if (!this.mayPass(x, z, aside)) return false;
    const { at, distance } = this.whole.locate(x, z, this.station);
    return distance < aside && (this.whole.last - at) * this.whole.stepMetres > KEPT_METRES.end;
  }

  private fit(): NonNullable<RoutedRiver['fitted']> {
    if (this.fitted) return this.fitted;
    const { plan, sea, whole } = this;
    const pond = POND.metres + POND.widths * plan.width;
    const { first, last, end, head, foot, joins } = this.meetOthers(pond);
    const { xs, zs } = whole.route;
    const channel =
      end < whole.last ? new RoutedChannel(new Route(xs.slice(0, end + 1), zs.slice(0, end + 1)), plan) : whole;
    const [lowBanks, highBanks] = plan.survey(channel);
    let level = head;
    const levels = lowBanks.map((bank, at) => {
      level = Math.max(foot, at < first ? level : Math.min(level, bank));
      return level;
    });
    // It is level beside what it joins, and all across its pond.
    const still = Math.max(0, Math.min(last, joins ? end : end - Math.ceil((2 * pond + 3) / channel.stepMetres)));
    levels.fill(joins ? foot : level, still);
    const random = seededRandom(Math.round(xs[0] + 7919 * zs[0]));
    const profile = shapeProfile(channel, levels, [first, still], highBanks, plan.depth, random);
    if (!joins && level > sea) this.digPond(channel, profile, pond);
    this.fitted = { channel, profile, lowBanks };
    return this.fitted;
  }

  /** It leaves other water at the sample `first`, comes beside some at `last`, and is in that by `end`. */
  private meetOthers(pond: number) {
    const { whole, sea } = this;
    const others = this.others();
    const met = {
      first: 0,
      last: whole.last,
      end: whole.last,
      head: Number.POSITIVE_INFINITY,
      foot: sea,
      joins: false,
    };
    for (let at = 0; at <= whole.last; at++) {
      others.heightAt(whole.route.xs[at], whole.route.zs[at]);
      const room = CLEARANCE_METRES + (at === whole.last ? pond : whole.halfWidths[at]);
      if (others.edge > room) Object.assign(met, { last: whole.last, foot: sea });
      else if (at === met.first && at < whole.last) Object.assign(met, { first: at + 1, head: others.surface });
      else {
        Object.assign(met, { last: Math.min(met.last, at), foot: others.surface });
        if (others.edge < -JOINED_METRES || at === whole.last) return { ...met, end: at, joins: true };
      }
    }
    return met;
  }

  private digPond({ last, stepMetres }: RoutedChannel, { halfWidths, depths, speeds }: Profile, radius: number): void {
    for (let at = Math.max(0, last - Math.ceil((2 * radius) / stepMetres)); at <= last; at++) {
      const share = smoothstep(2 * radius, 0.3 * radius, (last - at) * stepMetres);
      halfWidths[at] = lerp(halfWidths[at], radius, share);
      depths[at] = lerp(depths[at], 0.6 + this.plan.depth, share);
      speeds[at] *= 1 - share;
    }
  }
}
