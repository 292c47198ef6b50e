import { length2, RADIANS_PER_DEGREE } from '../../../../core/math/scalar';
import { type Edit, isWay, type Path } from '../../edit-attributes';
import type { LandSettings } from '../../land-attributes';
import { createRelief, type Relief } from '../height-field';
import { Route } from './route';
import type { RoutedRiver } from './routed-river';

/** A trail may go through a puddle, and up a slope like a staircase's. */
const TRAIL = { depthMetres: 0.15, degrees: 35 };
/** A river may lie this far below its banks, or above them, and end this far short. */
const RIVER_METRES = { cut: 5, fill: 1.5, short: 30 };
/** Two stretches with less than this between them are told as one. */
const SAME_STRETCH_METRES = 12;
const MOST_TOLD = 5;

export interface PathFault {
  /** The numbers, from 0, of the edit and of the point of its path that is nearest. */
  edit: number;
  point: number;
  cause: string;
}

type Fault = Omit<PathFault, 'edit'>;

const named = ({ xs, zs }: Route, at: number): string => `[${Math.round(xs[at])}, ${Math.round(zs[at])}]`;

function pointBy(path: Path, { xs, zs }: Route, at: number): number {
  const gaps = path.map(([x, z]) => length2(x - xs[at], z - zs[at]));
  return gaps.indexOf(Math.min(...gaps));
}

/** Each stretch along which `measures` is above `limit`, in words. */
function stretches(
  path: Path,
  route: Route,
  measures: Float64Array,
  limit: number,
  say: (where: string, most: number) => string,
): Fault[] {
  const found: { from: number; to: number; most: number }[] = [];
  for (const [at, measure] of measures.entries()) {
    if (!(measure > limit)) continue;
    const open = found.at(-1);
    if (open && route.metres[at] - route.metres[open.to] < SAME_STRETCH_METRES)
      Object.assign(open, { to: at, most: Math.max(open.most, measure) });
    else found.push({ from: at, to: at, most: measure });
  }
  return found.slice(0, MOST_TOLD).map(({ from, to, most }, told) => {
    const where = from < to ? `from ${named(route, from)} to ${named(route, to)}` : `at ${named(route, from)}`;
    const more = told === MOST_TOLD - 1 ? found.length - MOST_TOLD : 0;
    const rest = more > 0 ? ` It does so in ${more} more ${more > 1 ? 'places' : 'place'}.` : '';
    return { point: pointBy(path, route, from), cause: say(where, most) + rest };
  });
}

function faultsOfTrail({ path }: Edit, { heightAt, water }: Relief, sea: number): Fault[] {
  const route = Route.through(path, 1);
  const depths = new Float64Array(route.last + 1);
  const heights = route.xs.map((x, at) => {
    const height = heightAt(x, route.zs[at]);
    depths[at] = Math.max(sea - height, water?.depth ?? 0);
    return height;
  });
  const slopes = heights.map((_, at) => {
    const [from, to] = [Math.max(0, at - 1), Math.min(route.last, at + 1)];
    const rise = depths[at] > 0 ? 0 : Math.abs(heights[to] - heights[from]);
    return Math.atan2(rise, route.metres[to] - route.metres[from]) / RADIANS_PER_DEGREE;
  });
  const wet = (where: string, metres: number): string =>
    `This trail runs under water ${where}, as deep as ${metres.toFixed(1)} m. Take it round, or "level" a causeway.`;
  const steep = (where: string, degrees: number): string =>
    `This trail is too steep to walk ${where}: up to ${Math.round(degrees)}°. Take it round, or up in zigzags.`;
  return [
    ...stretches(path, route, depths, TRAIL.depthMetres, wet),
    ...stretches(path, route, slopes, TRAIL.degrees, steep),
  ];
}

function faultsOfRiver(river: RoutedRiver, sea: number): Fault[] {
  const { channel, whole, lowBanks, plan } = river;
  const { route } = channel;
  const { levels } = river.profile;
  let lowest = Number.POSITIVE_INFINITY;
  const climbs = lowBanks.map((bank) => {
    lowest = Math.max(sea, Math.min(lowest, bank));
    return bank - lowest;
  });
  const fills = levels.map((level, at) => (level > sea ? level - lowBanks[at] : 0));
  const backwards = lowBanks[channel.last] > lowBanks[0] + RIVER_METRES.cut;
  const advice = backwards ? 'It flows from its first point to its last: reverse its "path".' : 'Take it round.';
  const cuts = (where: string, metres: number): string =>
    `This river would have to climb ${Math.round(metres)} m ${where}, so it cuts a gorge. ${advice}`;
  const banked = (where: string, metres: number): string =>
    `This river would have to climb ${Math.round(metres)} m to the water that it joins, so it is banked up ${where}.`;
  const short = Math.round(whole.route.length - route.length);
  const ends = `This river ends at ${named(route, route.last)}, ${short} m before its last point, in other water.`;
  return [
    ...stretches(plan.path, route, climbs, RIVER_METRES.cut, cuts),
    ...stretches(plan.path, route, fills, RIVER_METRES.fill, banked),
    ...(short > RIVER_METRES.short + plan.width ? [{ point: pointBy(plan.path, route, route.last), cause: ends }] : []),
  ];
}

/** Where the scene's trails could not be walked, and its rivers could not run as they are routed. */
export function findPathFaults(land: LandSettings): PathFault[] {
  if (!land.edits.some(({ kind }) => isWay(kind))) return [];
  const relief = createRelief(land);
  const sea = land.levels.water;
  return land.edits.flatMap((edit, index) => {
    const river = edit.kind === 'river' && relief.network?.routed.find(({ plan }) => plan.path === edit.path);
    const faults = river ? faultsOfRiver(river, sea) : edit.kind === 'trail' ? faultsOfTrail(edit, relief, sea) : [];
    return faults.map((fault) => ({ ...fault, edit: index }));
  });
}
