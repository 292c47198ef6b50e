import type { FilterKind, Patch } from './patch';
import { DRIFT_HZ } from './textures';

/** A value through time. Levels run straight between its points. Pitches glide evenly in octaves, unless they are many. */
export type Contour = readonly (readonly [seconds: number, value: number])[];

/** A resonance of a throat. */
export type Formant = readonly [hz: number | Contour, q: number];

type Unsteadiness = 'evenly' | 'raggedly';

/** A struck sound has ended once it is 60 dB down. */
const DIED_AWAY = 0.001;

/** Each point of a contour is a call into the browser, so one with more than this many is handed over as one curve. */
const MOST_RAMPS = 10;
const CURVE_STEP_SECONDS = 0.002;

/** Samples a contour evenly from 0 to its last point. Before its first point it is `initial`. */
function sampled(contour: Contour, initial: number, scale = 1): number[] {
  const seconds = contour[contour.length - 1][0];
  // The browser copies a plain array at once, but walks a typed one with an iterator.
  const values = new Array<number>(Math.ceil(seconds / CURVE_STEP_SECONDS) + 1).fill(0);
  const step = seconds / (values.length - 1);
  let [at, fromSeconds, from] = [0, 0, initial];
  for (const [toSeconds, to] of contour) {
    const slope = (to - from) / (toSeconds - fromSeconds);
    for (; at * step < toSeconds; at++) values[at] = scale * (from + slope * (at * step - fromSeconds));
    fromSeconds = toSeconds;
    from = to;
  }
  values[values.length - 1] = scale * from;
  return values;
}

export function follow(param: AudioParam, hz: number | Contour, startSeconds: number): void {
  if (typeof hz === 'number') {
    param.value = hz;
    return;
  }
  param.value = hz[0][1];
  if (hz.length > MOST_RAMPS) {
    param.setValueCurveAtTime(sampled(hz, hz[0][1]), startSeconds, hz[hz.length - 1][0]);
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

/** Where a strand begins: the node that it goes on from, and the sources behind that. */
export interface Spring {
  node: AudioNode;
  sources: (OscillatorNode | AudioBufferSourceNode)[];
}

/**
 * One layer of a sound: a source, what it passes through, and last an envelope that starts and ends in silence.
 * Each call leaves its wiring to the patch, as one step.
 */
export class Strand {
  private readonly startSeconds: number;
  private tail!: AudioNode;
  private sources!: Spring['sources'];

  constructor(
    private readonly patch: Patch,
    private readonly at: number,
    spring: () => Spring,
  ) {
    this.startSeconds = patch.startSeconds + at;
    patch.later(() => {
      ({ node: this.tail, sources: this.sources } = spring());
    });
  }

  filter(kind: FilterKind, hz: number | Contour, q?: number): this {
    return this.append(() => {
      if (typeof hz === 'number') return this.patch.filter(kind, q, hz);
      const filter = this.patch.filter(kind, q);
      follow(filter.frequency, hz, this.startSeconds);
      return filter;
    });
  }

  via(node: AudioNode): this {
    return this.append(() => node);
  }

  /** Resonators in a row, as in a vocal tract, which sets the formants' relative strengths by itself. */
  throat(formants: readonly Formant[]): this {
    for (const [hz, q] of formants) this.filter('lowpass', hz, q);
    return this;
  }

  /** Unsteadies the pitch. */
  waver(hz: number, cents: number, how: Unsteadiness = 'raggedly'): this {
    const modulate = this.modulator(hz, cents, how);
    this.patch.later(() => modulate(this.sources[0].detune));
    return this;
  }

  /** Unsteadies the level, by `depth` either way. */
  flutter(hz: number, depth: number, how: Unsteadiness = 'raggedly'): this {
    const modulate = this.modulator(hz, depth, how);
    return this.append(() => {
      const node = this.patch.gain(1);
      modulate(node.gain);
      return node;
    });
  }

  /** Ends the strand as an impact, which dies away in `decay` seconds. */
  strike(level: number, attack: number, decay: number): void {
    this.end(attack + decay, (gain) => {
      gain.setValueAtTime(0, this.startSeconds);
      gain.linearRampToValueAtTime(level, this.startSeconds + attack);
      gain.exponentialRampToValueAtTime(level * DIED_AWAY, this.startSeconds + attack + decay);
    });
  }

  /** Ends the strand with an envelope, whose last value must be 0. */
  shape(level: number, envelope: Contour): void {
    const lasts = envelope[envelope.length - 1][0];
    this.end(lasts, (gain) => {
      if (envelope.length > MOST_RAMPS) {
        gain.setValueCurveAtTime(sampled(envelope, 0, level), this.startSeconds, lasts);
        return;
      }
      gain.setValueAtTime(0, this.startSeconds);
      for (const [seconds, value] of envelope) gain.linearRampToValueAtTime(level * value, this.startSeconds + seconds);
    });
  }

  /** Lets the strand run until its patch is released, at a level that may be steered. The patch must be wired at once. */
  sustain(level = 0): AudioParam {
    const { patch } = this;
    patch.lastUntil(Infinity);
    const envelope = patch.gain(level);
    this.tail.connect(envelope).connect(patch.destination);
    return envelope.gain;
  }

  private append(make: () => AudioNode): this {
    this.patch.later(() => {
      this.tail = this.tail.connect(this.patch.keep(make()));
    });
    return this;
  }

  /** Returns what a later step calls to set it to work on a parameter. */
  private modulator(hz: number, depth: number, how: Unsteadiness): (param: AudioParam) => void {
    const { patch, at } = this;
    const wobble = how === 'evenly' ? patch.tone(at, 'sine', hz) : patch.noise(at, 'drift', hz / DRIFT_HZ);
    return (param) => {
      this.sources.push(...wobble.sources);
      wobble.tail.connect(patch.gain(depth)).connect(param);
    };
  }

  private end(seconds: number, draw: (gain: AudioParam) => void): void {
    const { patch } = this;
    const { destination } = patch;
    patch.lastUntil(this.startSeconds + seconds);
    patch.later(() => {
      const envelope = patch.gain(0);
      this.tail.connect(envelope).connect(destination);
      for (const source of this.sources) source.stop(this.startSeconds + seconds);
      draw(envelope.gain);
    });
  }
}
