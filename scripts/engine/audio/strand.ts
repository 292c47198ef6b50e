import type { Random } from '../../core/math/random';
import { type Contour, follow, MOST_RAMPS, sampled, unsteady } from './contour';
import { DRIFT_HZ } from './textures';

/** A resonance of a throat. */
export type Formant = readonly [hz: number | Contour, q: number];

export type FilterKind = 'lowpass' | 'highpass' | 'bandpass';

type Unsteadiness = 'evenly' | 'raggedly';

/** A struck sound has ended once it is 60 dB down. */
const DIED_AWAY = 0.001;

/** Points in a shaken envelope's attack, or in one turn of its flutter if that is shorter. */
const SHAKE_STEPS = 4;

type Source = OscillatorNode | AudioBufferSourceNode;

/** What a strand asks of the patch that it is strung on. */
interface StrandHost {
  readonly startSeconds: number;
  readonly random: Random;
  readonly destination: AudioNode;
  tone(at: number, wave: OscillatorType, hz: number): Strand;
  noise(at: number, name: 'drift', speed: number): Strand;
  gain(level: number): GainNode;
  filter(kind: FilterKind, q?: number, hz?: number): BiquadFilterNode;
  keep(node: AudioNode): AudioNode;
  later(step: () => void): void;
  lastUntil(seconds: number): void;
}

/**
 * One layer of a sound: a source, what it passes through, and last an envelope that starts and ends in silence.
 * Each call leaves its wiring to the patch, as one step.
 */
export class Strand {
  private readonly startSeconds: number;
  private tail!: AudioNode;
  /** Its own, and then those that unsteady it. */
  private readonly sources: Source[] = [];

  constructor(
    private readonly patch: StrandHost,
    private readonly at: number,
    spring: () => Source,
  ) {
    this.startSeconds = patch.startSeconds + at;
    patch.later(() => {
      this.sources.push(spring());
      this.tail = this.sources[0];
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

  /** The same, with a ragged flutter drawn into the envelope. That spares the audio thread three nodes. */
  shake(level: number, envelope: Contour, hz: number, depth: number): void {
    const lasts = envelope[envelope.length - 1][0];
    const stepSeconds = Math.min(envelope[0][0] || lasts, 1 / hz) / SHAKE_STEPS;
    this.end(lasts, (gain) => {
      const values = unsteady(sampled(envelope, 0, level, stepSeconds), hz * lasts, depth, this.patch.random);
      gain.setValueCurveAtTime(values, this.startSeconds, lasts);
    });
  }

  /** Lets the strand run until its patch is released, at a level that may be steered. */
  sustain(level = 0): AudioParam {
    const { patch } = this;
    const { destination } = patch;
    patch.lastUntil(Infinity);
    const envelope = patch.gain(level);
    patch.later(() => this.tail.connect(envelope).connect(destination));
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
