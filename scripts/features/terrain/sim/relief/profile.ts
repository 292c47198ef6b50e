import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, smoothstep } from '../../../../core/math/scalar';
import type { ChannelShape } from './channel';

/** Banks stand this far above the water. */
export const FREEBOARD_METRES = 0.7;
/** The land is shaped for this far from the water's edge. The deeper the cut, the farther. */
export const BANK_METRES = { least: 5, most: 36 };
/** Plants and shores know of water for this far from its edge. */
export const MARGIN_METRES = BANK_METRES.most + 4;
/** A plunge pool is wider than its stream by up to this on each side. */
export const POOL_METRES = 3;
/** How far water falls in a metre: at most in a glide, and in the rapids that take a steeper river down. */
const GRADIENT = { glide: 0.004, rapids: 0.07, falls: 0.09 };
/** A drop of less than this is a step in a cascade, and not a waterfall. */
const FALL_METRES = { least: 3, most: 34 };
/** A steep stream has a great fall about this often. */
const METRES_A_FALL = 420;
/** White water calms over about this many widths. */
const CALMING_WIDTHS = 1.2;
const SPEED = { pool: 0.55, most: 6 };

/** A waterfall, by the samples of its lip and its foot. */
export interface Drop {
  lip: number;
  foot: number;
}

/** The long profile of a stretch of river: what it is like at each sample of its channel. */
export interface Profile {
  levels: Float64Array;
  halfWidths: Float32Array;
  depths: Float32Array;
  speeds: Float32Array;
  /** How far from the water the banks take to meet the land. */
  banks: Float32Array;
  drops: Drop[];
}

/**
 * Gathers an even descent into pools with rapids or falls between them. Each pool is at the level of its lower end, so
 * the water only ever cuts into the land, as a waterfall does in working its way upstream.
 */
function step(levels: Float64Array, first: number, last: number, channel: ChannelShape, random: Random): void {
  const { stepMetres } = channel;
  for (let from = first; from < last; ) {
    const width = channel.usualWidthAt(from);
    const ahead = Math.min(last, from + Math.ceil(40 / stepMetres));
    const gradient = (levels[from] - levels[ahead]) / ((ahead - from) * stepMetres);
    const steep = gradient > GRADIENT.falls;
    const usual = Math.min(width * between(random, 2, 7), between(random, 0.6, FALL_METRES.least) / (gradient || 1e-6));
    const leaps = steep && random() < usual / METRES_A_FALL;
    const metres = leaps
      ? Math.min(between(random, 30, 130), (FALL_METRES.most * Math.min(1, width / 6)) / gradient)
      : usual;
    const to = Math.min(last, from + Math.max(2, Math.round(metres / stepMetres)));
    const [top, drop] = [levels[from], levels[from] - levels[to]];
    // On a steep slope most of the way is a chute, or the stream would be a flight of stairs.
    const chute = !leaps && random() < smoothstep(GRADIENT.falls, 0.5, gradient) * 0.6;
    if (gradient > GRADIENT.glide && !chute) {
      const run = Math.max(1, (steep ? drop / 6 : drop / Math.max(GRADIENT.rapids, 3 * gradient)) / stepMetres);
      for (let at = from + 1; at < to; at++)
        levels[at] = Math.min(levels[at], top - drop * Math.min(1, (at - from) / run));
    }
    from = to;
  }
}

function findDrops(levels: Float64Array, stepMetres: number): Drop[] {
  const drops: Drop[] = [];
  for (let lip = 0; lip < levels.length - 1; lip++) {
    let foot = lip;
    while (foot < levels.length - 1 && levels[foot] - levels[foot + 1] > 0.9 * stepMetres) foot++;
    if (levels[lip] - levels[foot] >= FALL_METRES.least) drops.push({ lip, foot });
    lip = foot;
  }
  return drops;
}

/**
 * `levels` never rise, and are left as they are outside `free`. `land` is the height of the higher bank before the
 * channel is cut, and `depth` that of a river as wide as this one's end.
 */
export function shapeProfile(
  channel: ChannelShape,
  levels: Float64Array,
  free: readonly [number, number],
  land: Float64Array,
  depth: number,
  random: Random,
): Profile {
  const { stepMetres, last } = channel;
  step(levels, ...free, channel, random);
  const drops = findDrops(levels, stepMetres);
  const halfWidths = channel.halfWidths.slice();
  const [depths, speeds, banks] = [0, 0, 0].map(() => new Float32Array(last + 1));
  let rush = 0;
  for (let at = 0; at <= last; at++) {
    const width = channel.usualWidthAt(at);
    const gradient = (levels[Math.max(0, at - 1)] - levels[Math.min(last, at + 1)]) / (2 * stepMetres);
    const own = 7 * Math.sqrt(Math.max(0, gradient - GRADIENT.glide));
    rush = Math.max(Math.min(SPEED.most, own), rush * Math.exp(-stepMetres / (CALMING_WIDTHS * width)));
    // The same water passes each section, so it is quicker in the narrows.
    speeds[at] = Math.min(SPEED.most, (SPEED.pool + rush) * (width / (2 * halfWidths[at])) ** 1.5);
    const fords =
      lerp(1, 0.4, smoothstep(0.4, 1.4, rush)) * lerp(1.15, 0.5, smoothstep(0.9, 1.25, (2 * halfWidths[at]) / width));
    depths[at] = Math.max(0.25, depth * (width / channel.plan.width) ** 0.7 * fords);
    banks[at] = BANK_METRES.least + 0.25 * width + 1.1 * Math.abs(land[at] - levels[at] - FREEBOARD_METRES);
  }
  for (const { lip, foot } of drops) {
    const size = Math.min(1, (levels[lip] - levels[foot]) / 14);
    const samples = (4 * POOL_METRES * size + channel.usualWidthAt(foot)) / stepMetres;
    for (let at = foot; at <= last && at < foot + samples && levels[foot] - levels[at] < 0.1; at++) {
      const share = Math.sin(Math.PI * Math.sqrt((at - foot + 0.3) / (samples + 0.3)));
      halfWidths[at] = Math.max(halfWidths[at], channel.halfWidths[at] + POOL_METRES * size * share);
      depths[at] = Math.max(depths[at], (0.5 + 1.6 * size) * share);
    }
  }
  // A bank that widened at once would leave a wall square to the river.
  for (let at = 1; at <= last; at++) banks[at] = Math.max(banks[at], banks[at - 1] - 0.6 * stepMetres);
  for (let at = last - 1; at >= 0; at--) banks[at] = Math.max(banks[at], banks[at + 1] - 0.6 * stepMetres);
  return {
    levels,
    halfWidths,
    depths,
    speeds,
    banks: banks.map((metres) => clamp(metres, 0, BANK_METRES.most)),
    drops,
  };
}
