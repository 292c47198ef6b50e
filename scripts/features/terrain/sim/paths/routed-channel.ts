import { clamp, length2, lerp, saturate, smoothstep } from '../../../../core/math/scalar';
import type { Path } from '../../edit-attributes';
import { EditIndex } from '../edit-index';
import { copyOf } from '../footprint';
import {
  type ChannelPlan,
  type ChannelShape,
  LEAST_WIDTH_METRES,
  type Station,
  sampleOf,
  WIDTH_PLAY,
} from '../relief/channel';
import type { Spot } from '../relief/course';
import { MARGIN_METRES } from '../relief/profile';
import { Route, weightOf } from './route';

/** In widths: how far it strays from its path, and the length of its bends. */
const WIDTHS = { swing: 0.25, bend: 9 };

export interface RoutedPlan extends Omit<ChannelPlan, 'gradient'> {
  /** How far it runs before it is as wide as `width`. */
  fillingMetres: number;
}

function usualWidth({ firstWidth, width, fillingMetres }: RoutedPlan, along: number): number {
  return lerp(firstWidth, width, saturate(along / fillingMetres));
}

/** The samples of a river along a path. It wanders a little, or it would be a canal. */
export function riverRoute(path: Path, plan: RoutedPlan): Route {
  const { width, noise } = plan;
  const step = Math.max(1.5, width / 4);
  const { xs, zs, metres, last, length } = Route.through(path, step).evenly(step);
  const swayOf = (at: number): number => {
    const free = smoothstep(0, WIDTHS.bend * width, Math.min(metres[at], length - metres[at]));
    return (
      (free * WIDTHS.swing * usualWidth(plan, metres[at]) * noise(metres[at] / (WIDTHS.bend * width), 0)) / (2 * step)
    );
  };
  const turn = (table: Float64Array, at: number): number => table[Math.min(last, at + 1)] - table[Math.max(0, at - 1)];
  return new Route(
    xs.map((x, at) => x - swayOf(at) * turn(zs, at)),
    zs.map((z, at) => z + swayOf(at) * turn(xs, at)),
  );
}

/** The plan of a river that follows a route of even steps, which may turn any way. */
export class RoutedChannel implements ChannelShape {
  readonly last: number;
  readonly stepMetres: number;
  readonly halfWidths: Float32Array;
  private readonly index: EditIndex;

  constructor(
    readonly route: Route,
    readonly plan: RoutedPlan,
  ) {
    const { width, noise } = plan;
    this.last = route.last;
    this.stepMetres = route.length / route.last;
    this.halfWidths = Float32Array.from(route.metres, (along, at) => {
      const usual = this.usualWidthAt(at);
      return Math.max(LEAST_WIDTH_METRES, usual * (1 + WIDTH_PLAY * noise(along / (5 * width), 2))) / 2;
    });
    // The coarsest samples that show a river look for it several widths away.
    const reach = { kind: 'river', x: 0, z: 0, radius: 10 * width, feather: MARGIN_METRES } as const;
    this.index = new EditIndex([copyOf({ ...reach, height: 0, groundType: '' }, route)]);
  }

  usualWidthAt(at: number): number {
    return usualWidth(this.plan, at * this.stepMetres);
  }

  spotAt(at: number, aside = 0): Spot {
    const { xs, zs } = this.route;
    const [north, east] = [this.runOf(xs, at), this.runOf(zs, at)];
    const out = aside / (length2(north, east) || 1);
    return { x: sampleOf(xs, at) - out * east, z: sampleOf(zs, at) + out * north };
  }

  /** Far from the river, the distance is Infinity. */
  locate(x: number, z: number, station: Station): Station {
    const { route } = this;
    const pieces = this.index.near(x, z)[0]?.pieces;
    station.distance = pieces ? route.nearest(pieces, x, z) : Number.POSITIVE_INFINITY;
    station.at = 0;
    if (!pieces) return station;
    let [sum, total] = [0, 0];
    for (const piece of pieces) {
      const weight = weightOf(route.distanceTo(piece, x, z), station.distance);
      sum += weight * (piece + route.shareOf(piece, x, z));
      total += weight;
    }
    const at = clamp(sum / total, 0, this.last);
    const north = this.runOf(route.xs, at);
    const east = this.runOf(route.zs, at);
    const run = length2(north, east) || 1;
    station.at = at;
    station.headingX = north / run;
    station.headingZ = east / run;
    station.aside = ((z - sampleOf(route.zs, at)) * north - (x - sampleOf(route.xs, at)) * east) / run;
    return station;
  }

  private runOf(table: Float64Array, at: number): number {
    return sampleOf(table, Math.min(this.last, at + 1)) - sampleOf(table, Math.max(0, at - 1));
  }
}
