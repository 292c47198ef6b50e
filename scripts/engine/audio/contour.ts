import type { Random } from '../../core/math/random';
import { lerp, smoothstep } from '../../core/math/scalar';

/** A value through time. Levels run straight between its points. Pitches glide evenly in octaves, unless they are many. */
export type Contour = readonly (readonly [seconds: number, value: number])[];

/** Each point of a contour is a call into the browser, so one with more than this many is handed over as one curve. */
export const MOST_RAMPS = 10;
const LEVEL_STEP_SECONDS = 0.002;
const PITCH_STEP_SECONDS = 0.004;

/** Samples a contour evenly from 0 to its last point. Before its first point it is `initial`. */
export function sampled(contour: Contour, initial: number, scale = 1, stepSeconds = LEVEL_STEP_SECONDS): number[] {
  const seconds = contour[contour.length - 1][0];
  // The browser copies a plain array at once, but walks a typed one with an iterator.
  const values = new Array<number>(Math.ceil(seconds / stepSeconds) + 1).fill(0);
  const step = seconds / (values.length - 1);
  let [at, fromSeconds, from] = [0, 0, initial];
  for (let point = 0; point < contour.length; point++) {
    const { 0: toSeconds, 1: to } = contour[point];
    const slope = (to - from) / (toSeconds - fromSeconds);
    for (; at * step < toSeconds; at++) values[at] = scale * (from + slope * (at * step - fromSeconds));
    fromSeconds = toSeconds;
    from = to;
  }
  values[values.length - 1] = scale * from;
  return values;
}

/** Scales values by up to `depth` either way, along a smooth wander that turns `turns` times. */
export function unsteady(values: number[], turns: number, depth: number, random: Random): number[] {
  let [turned, from, to] = [0, 2 * random() - 1, 2 * random() - 1];
  for (let at = 0; at < values.length; at++) {
    const phase = (turns * at) / values.length;
    for (; phase >= turned + 1; turned++) {
      from = to;
      to = 2 * random() - 1;
    }
    values[at] *= 1 + depth * lerp(from, to, smoothstep(turned, turned + 1, phase));
  }
  return values;
}

export function follow(param: AudioParam, hz: number | Contour, startSeconds: number): void {
  if (typeof hz === 'number') {
    param.value = hz;
    return;
  }
  param.value = hz[0][1];
  if (hz.length > MOST_RAMPS) {
    param.setValueCurveAtTime(sampled(hz, hz[0][1], 1, PITCH_STEP_SECONDS), startSeconds, hz[hz.length - 1][0]);
    return;
  }
  param.setValueAtTime(hz[0][1], startSeconds + hz[0][0]);
  for (let i = 1; i < hz.length; i++) param.exponentialRampToValueAtTime(hz[i][1], startSeconds + hz[i][0]);
}

export function glide(fromHz: number, toHz: number, seconds: number): Contour {
  return [
    [0, fromHz],
    [seconds, toHz],
  ];
}

/** Evenly spaced values, from the first at 0 to the last at `seconds`. */
export function curve(seconds: number, values: readonly number[], times = 1): Contour {
  return values.map((value, index) => [(seconds * index) / (values.length - 1), value * times]);
}

/** The envelope of a sound that rises, holds and falls. */
export function swell(attack: number, hold: number, release: number): Contour {
  return [
    [attack, 1],
    [attack + hold, 0.8],
    [attack + hold + release * 0.4, 0.25],
    [attack + hold + release, 0],
  ];
}
