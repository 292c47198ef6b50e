import { clamp, length2, lerp, smoothstep } from '../../../../core/math/scalar';
import type { Course, Spot } from './course';

/** The finest clipmap level has a texel a metre, and could not show a narrower brook. */
export const LEAST_WIDTH_METRES = 2;
/** Of a bend, in widths: its length, and how far it swings on level ground. Narrower brooks bend as one of the least width. */
const MEANDER = { length: 12, swing: 3, leastWidth: 3 };
/** Narrows and pools differ from the usual width by this share. */
export const WIDTH_PLAY = 0.3;

/** Where a spot lies by a channel. */
export interface Station {
  /** Counted in samples, with a fraction. It is the same right across the channel. */
  at: number;
  /** Metres to the right of the middle, and to the middle in all, which is more past either end. */
  aside: number;
  distance: number;
  /** The way that the channel runs. */
  headingX: number;
  headingZ: number;
}

export function createStation(): Station {
  return { at: 0, aside: 0, distance: 0, headingX: 0, headingZ: 0 };
}

/** A table's value between two of its samples. */
export function sampleOf(table: Float32Array | Float64Array, at: number): number {
  const first = Math.floor(at);
  return at > first ? lerp(table[first], table[first + 1], at - first) : table[first];
}

export interface ChannelPlan {
  /** In metres, where it begins and where it ends. */
  firstWidth: number;
  width: number;
  /** How far the land falls in a metre. Water on a steep slope runs straighter. */
  gradient: number;
  /** From −1 to 1, and smooth. */
  noise(along: number, purpose: number): number;
}

/** What is needed of a channel to give it a profile, and to cut it into the land. */
export type ChannelShape = Pick<
  Channel,
  'last' | 'stepMetres' | 'halfWidths' | 'usualWidthAt' | 'spotAt' | 'locate'
> & {
  readonly plan: { readonly width: number };
};

/** The most that a river of this width strays from its course. */
export function swingOf(width: number): number {
  return MEANDER.swing * Math.max(MEANDER.leastWidth, width);
}

/** The plan of one stretch of river: its course with meanders added, and its width, as tables. */
export class Channel {
  readonly last: number;
  readonly stepMetres: number;
  readonly halfWidths: Float32Array;
  private readonly offsets: Float32Array;
  private readonly turns: Float32Array;

  /** It may stop short of its course's end, or run straight on past it, to meet a river that meanders. */
  constructor(
    readonly course: Course,
    readonly plan: ChannelPlan,
    metres = course.length,
  ) {
    const { width, gradient, noise } = plan;
    this.last = Math.ceil(metres / Math.max(1.5, width / 4));
    this.stepMetres = metres / this.last || 1;
    const bend = MEANDER.length * Math.max(MEANDER.leastWidth, width);
    const swing = Math.min(0.12 * course.length, swingOf(width) / (1 + 3 * gradient));
    this.offsets = new Float32Array(this.last + 1).map((_, at) => {
      const along = at * this.stepMetres;
      const free = smoothstep(0, 0.6 * bend, Math.min(along, course.length - along));
      const wander = 0.85 * noise(along / bend / 1.3, 0) + 0.1 * noise((2.1 * along) / bend, 1);
      return course.offsetAt(along) + free * swing * wander;
    });
    this.turns = this.offsets.map((_, at) => {
      const [before, after] = [Math.max(0, at - 1), Math.min(this.last, at + 1)];
      return (this.offsets[after] - this.offsets[before]) / ((after - before) * this.stepMetres || 1);
    });
    this.halfWidths = this.offsets.map((_, at) => {
      const play = 1 + WIDTH_PLAY * noise((2.2 * at * this.stepMetres) / bend, 2);
      return Math.max(LEAST_WIDTH_METRES, this.usualWidthAt(at) * play) / 2;
    });
  }

  usualWidthAt(at: number): number {
    return lerp(this.plan.firstWidth, this.plan.width, Math.sqrt(this.course.shareAt(at * this.stepMetres)));
  }

  /** The spot so many metres to the right of the middle. */
  spotAt(at: number, aside = 0): Spot {
    const turn = sampleOf(this.turns, at);
    const square = aside / length2(1, turn);
    return this.course.spotAt(at * this.stepMetres - square * turn, sampleOf(this.offsets, at) + square);
  }

  locate(x: number, z: number, station: Station): Station {
    const { course, stepMetres, last, offsets, turns } = this;
    const along = course.along(x, z) / stepMetres;
    const aside = course.aside(x, z) / stepMetres;
    // Newton's steps find the nearest point. Each is bounded, or far from a bend they would leap between its arms.
    const bound = 0.6 * (this.plan.width / stepMetres + 1);
    let at = clamp(along, 0, last);
    let turn = 0;
    let off = 0;
    for (let step = 0; step < 3; step++) {
      if (step > 0) at = clamp(at + clamp((along - at + off * turn) / (1 + turn * turn), -bound, bound), 0, last);
      turn = sampleOf(turns, at);
      off = aside - sampleOf(offsets, at) / stepMetres;
    }
    const cosine = 1 / length2(1, turn);
    station.at = at;
    station.aside = (off - (along - at) * turn) * cosine * stepMetres;
    station.distance = length2(along - at, off) * stepMetres;
    station.headingX = (course.headingX - turn * course.headingZ) * cosine;
    station.headingZ = (course.headingZ + turn * course.headingX) * cosine;
    return station;
  }
}
