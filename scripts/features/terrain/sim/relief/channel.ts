import type { NoiseFunction2D } from 'simplex-noise';
import { clamp, length2, lerp, smoothstep } from '../../../../core/math/scalar';
import type { Course, Spot } from './course';

/** The finest clipmap level has a texel a metre, and could not show a narrower brook. */
export const LEAST_WIDTH_METRES = 2;
/** Of a bend, in widths: its length, and how far it swings on level ground. */
const MEANDER = { length: 11, swing: 1.5 };
/** Narrows and pools differ from the usual width by this share. */
const WIDTH_PLAY = 0.3;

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

/** The plan of one stretch of river: its course with meanders added, and its width, as tables. */
export class Channel {
  readonly last: number;
  readonly stepMetres: number;
  readonly halfWidths: Float32Array;
  /** How far it strays from its course, in metres. */
  readonly swing: number;
  private readonly offsets: Float32Array;
  private readonly turns: Float32Array;

  /** `gradient` is how far the land falls in a metre. Water on a steep slope runs straighter. */
  constructor(
    readonly course: Course,
    readonly firstWidth: number,
    readonly width: number,
    gradient: number,
    noise: NoiseFunction2D,
    phase: number,
  ) {
    this.last = Math.ceil(course.length / Math.max(1.5, width / 6));
    this.stepMetres = course.length / this.last || 1;
    const bend = Math.max(36, MEANDER.length * width);
    this.swing = Math.min(0.12 * course.length, (bend * MEANDER.swing) / MEANDER.length / (1 + 2 * gradient));
    this.offsets = new Float32Array(this.last + 1).map((_, at) => {
      const along = at * this.stepMetres;
      const free = smoothstep(0, 0.6 * bend, Math.min(along, course.length - along));
      const wander = 0.85 * noise(along / bend / 1.3, phase) + 0.15 * noise((2.3 * along) / bend, phase + 20);
      return course.offsetAt(along) + free * this.swing * wander;
    });
    this.turns = this.offsets.map((_, at) => {
      const [before, after] = [Math.max(0, at - 1), Math.min(this.last, at + 1)];
      return (this.offsets[after] - this.offsets[before]) / ((after - before) * this.stepMetres || 1);
    });
    this.halfWidths = this.offsets.map((_, at) => {
      const play = 1 + WIDTH_PLAY * noise((2.2 * at * this.stepMetres) / bend, phase + 40);
      return Math.max(LEAST_WIDTH_METRES, this.usualWidthAt(at) * play) / 2;
    });
  }

  usualWidthAt(at: number): number {
    return lerp(this.firstWidth, this.width, Math.sqrt(at / (this.last || 1)));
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
    const bound = 0.6 * (this.width / stepMetres + 1);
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
