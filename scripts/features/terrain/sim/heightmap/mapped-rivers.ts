import type { NoiseFunction2D } from 'simplex-noise';
import { STREAM_POINT } from '../../../../core/heightmap';
import { length2, lerp, saturate } from '../../../../core/math/scalar';
import type { Path } from '../../edit-attributes';
import type { LandSettings } from '../../land-attributes';
import { Route } from '../paths/route';
import { planRiver, type RiverPlan } from '../paths/routed-river';
import { LEAST_WIDTH_METRES } from '../relief/channel';
import { FREEBOARD_METRES } from '../relief/profile';
import type { Pyramid } from './pyramid';

/** A spring drains a square whose side is this over `riverFrequency`. */
const SPRING_SIDE = 2.5;
/** A river's width goes by this power of the side of the land that drains into it. */
const WIDTH_POWER = 0.9;
/** A river cuts through a rise of up to this. Before a higher one it ends in a pond, and another begins beyond. */
const MOST_CUT_METRES = 10;
/** The land between its points is not known, so it lies this much lower, and its banks allow for this much higher. */
const DOUBT_METRES = { below: 0.3, above: 5 };
/** Its points are at least this far apart, and this many widths, or it would wriggle as the pixels do. */
const SPACING = { metres: 12, widths: 2.5 };

interface StreamPoint {
  x: number;
  z: number;
  height: number;
  /** The side of a square as large as the land that drains through it. */
  drained: number;
}

function pointsOf(stream: Uint16Array, pyramid: Pyramid): StreamPoint[] {
  const { numbers, most } = STREAM_POINT;
  return Array.from({ length: stream.length / numbers }, (_, index) => {
    const [column, row, height, drained] = stream.subarray(index * numbers);
    return {
      x: pyramid.north - (row + 0.5) * pyramid.pixelLength,
      z: pyramid.west + (column + 0.5) * pyramid.pixelWidth,
      height: lerp(pyramid.lowest, pyramid.highest, height / most),
      drained: (drained / most) * Math.sqrt(pyramid.width * pyramid.length),
    };
  });
}

/** The parts of a stream that can run: down to the sea, or into a hollow, and on again from beyond the hollow's rim. */
function runsOf(points: readonly StreamPoint[], sea: number): StreamPoint[][] {
  const runs: StreamPoint[][] = [];
  for (let first = 0; first < points.length; ) {
    let [at, lowest] = [first, first];
    for (; at < points.length && points[at].height < points[lowest].height + MOST_CUT_METRES; at++) {
      if (points[at].height <= points[lowest].height) lowest = at;
      if (points[at].height < sea) return [...runs, points.slice(first, at + 1)];
    }
    runs.push(points.slice(first, at < points.length ? lowest + 1 : at));
    first = at;
    for (; at < points.length; at++) if (points[at].height > points[first].height) first = at;
  }
  return runs;
}

/** Each point that is kept is as low as any that were dropped before it. */
function thinned(points: readonly StreamPoint[], widthAt: (point: StreamPoint) => number): StreamPoint[] {
  const gap = (from: StreamPoint, to: StreamPoint): number => length2(to.x - from.x, to.z - from.z);
  const [kept, mouth] = [points.slice(0, 1), points[points.length - 1]];
  let height = Number.POSITIVE_INFINITY;
  for (const point of points.slice(1)) {
    const spacing = Math.max(SPACING.metres, SPACING.widths * widthAt(point));
    const behind = gap(kept[kept.length - 1], point);
    height = Math.min(height, point.height);
    if (point === mouth ? behind > 1 : Math.min(behind, gap(point, mouth)) > spacing) kept.push({ ...point, height });
  }
  return kept;
}

function nearestOn({ xs, zs }: Route, { x, z }: StreamPoint): Path[number] {
  const gap = (at: number): number => length2(xs[at] - x, zs[at] - z);
  const nearest = xs.reduce((best, _, at) => (gap(at) < gap(best) ? at : best), 0);
  return [xs[nearest], zs[nearest]];
}

function surveyOf(points: readonly StreamPoint[]): RiverPlan['survey'] {
  return ({ route }) => {
    const chords = new Route(
      Float64Array.from(points, ({ x }) => x),
      Float64Array.from(points, ({ z }) => z),
    );
    // Where it is steep, the land may drop all at once just past a point.
    const lows = points.map(({ height }, at) => lerp(height, Math.min(height, points[at + 1]?.height ?? height), 0.6));
    let piece = 0;
    const floor = route.xs.map((x, at) => {
      while (piece < chords.last - 1 && chords.shareOf(piece, x, route.zs[at]) >= 1) piece++;
      return lerp(lows[piece], lows[piece + 1], saturate(chords.shareOf(piece, x, route.zs[at])));
    });
    return [-FREEBOARD_METRES - DOUBT_METRES.below, DOUBT_METRES.above].map((up) => floor.map((height) => height + up));
  };
}

/** The rivers of a heightmap's own valleys. Their heights came with it, so they are the same whichever tiles are at hand. */
export function planMappedRivers(pyramid: Pyramid, land: LandSettings, noise: NoiseFunction2D): RiverPlan[] {
  const { riverWidth, riverFrequency, depth } = land.inlandWater;
  if (riverWidth === 0) return [];
  const streams = pyramid.held.asset.streams.map((stream) => pointsOf(stream, pyramid));
  const greatest = streams[0]?.at(-1)?.drained ?? 0;
  const spring = Math.min(SPRING_SIDE / riverFrequency, greatest / 2);
  const widthAt = ({ drained }: StreamPoint): number =>
    Math.max(LEAST_WIDTH_METRES, riverWidth * (drained / greatest) ** WIDTH_POWER);
  const runs = streams.flatMap((points) =>
    runsOf(
      points.filter(({ drained }) => drained >= spring),
      land.levels.water,
    ),
  );
  /** Thinning moves a river a little, so a tributary's mouth is moved to meet it. */
  const rivers = new Map<string, Route>();
  const keyOf = ({ x, z }: StreamPoint): string => `${x} ${z}`;
  return runs.flatMap((run) => {
    const points = thinned(run, widthAt);
    if (points.length < 3) return [];
    const mouth = points[points.length - 1];
    const joined = rivers.get(keyOf(mouth));
    const path = points.map((point): Path[number] =>
      point === mouth && joined ? nearestOn(joined, mouth) : [point.x, point.z],
    );
    const route = Route.through(path, SPACING.metres / 2);
    for (const point of run.slice(0, -1)) rivers.set(keyOf(point), route);
    const width = widthAt(mouth);
    const plan = planRiver(path, width, noise, surveyOf(points));
    return { ...plan, fillingMetres: route.length, depth: depth * Math.min(1, width / riverWidth) ** 0.7 };
  });
}
