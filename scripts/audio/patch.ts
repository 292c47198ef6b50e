import { between, type Random } from '../math/random';
import { spareNodesOf } from './spare-nodes';
import { type Contour, follow, Strand } from './strand';
import { type TextureName, texture } from './textures';

/** The strengths of a tone's harmonics, from the fundamental up. */
export type Harmonics = readonly number[];

export type FilterKind = 'lowpass' | 'highpass' | 'bandpass';

/** Where a filter stands until it is given a pitch. */
const UNTUNED_HZ = 350;

const waves = new WeakMap<BaseAudioContext, Map<Harmonics, PeriodicWave>>();

/** Building a wave's tables takes about a millisecond, so each context keeps those that it has made. */
export function waveOf(context: BaseAudioContext, harmonics: Harmonics): PeriodicWave {
  const known = waves.get(context) ?? new Map<Harmonics, PeriodicWave>();
  const sines = [0, ...harmonics];
  const wave = known.get(harmonics) ?? context.createPeriodicWave(new Float32Array(sines.length), sines);
  waves.set(context, known.set(harmonics, wave));
  return wave;
}

/**
 * One playing of one sound: a context, a destination and a source of chance. A sound is a function that strings
 * nodes on a patch, and the patch remembers them all so that they can be let go. Times count from its start.
 */
export class Patch {
  /** On the context's clock. It is infinite for a sound that goes on until it is stopped. */
  endSeconds: number;
  onRelease?: () => void;
  private readonly nodes = new Set<AudioNode>();
  private readonly gains: GainNode[] = [];
  private readonly filters: BiquadFilterNode[] = [];
  private readonly endless: AudioScheduledSourceNode[] = [];

  constructor(
    readonly context: BaseAudioContext,
    public destination: AudioNode,
    readonly random: Random,
    readonly startSeconds: number,
  ) {
    this.endSeconds = startSeconds;
  }

  between(low: number, high: number): number {
    return between(this.random, low, high);
  }

  /** Begins a strand with a tone. */
  tone(at: number, wave: OscillatorType | Harmonics, hz: number | Contour): Strand {
    const source = this.keep(this.context.createOscillator());
    if (typeof wave !== 'string') source.setPeriodicWave(waveOf(this.context, wave));
    else if (wave !== 'sine') source.type = wave;
    follow(source.frequency, hz, this.startSeconds + at);
    source.start(this.startSeconds + at);
    return new Strand(this, at, source, [source]);
  }

  /** Begins a strand with a texture, from anywhere in its loop. */
  noise(at: number, name: TextureName, speed = 1): Strand {
    const source = this.loop(at, name, speed);
    return new Strand(this, at, source, [source]);
  }

  /** Begins a strand that surrounds the head. Each ear's loop has its own length, so the pair never repeats. */
  wideNoise(at: number, name: TextureName, speed = 1): Strand {
    const merger = this.keep(this.context.createChannelMerger(2));
    const ears = [this.loop(at, name, speed * 0.97), this.loop(at, name, speed * 1.03)];
    for (const [channel, ear] of ears.entries()) ear.connect(merger, 0, channel);
    return new Strand(this, at, merger, ears);
  }

  /** Sends the strands that follow through `node`. */
  through<Node extends AudioNode>(node: Node): Node {
    this.keep(node).connect(this.destination);
    this.destination = node;
    return node;
  }

  loop(at: number, name: TextureName, speed: number): AudioBufferSourceNode {
    const source = this.keep(this.context.createBufferSource());
    const buffer = texture(this.context, name);
    source.buffer = buffer;
    source.loop = true;
    source.playbackRate.value = speed;
    source.start(this.startSeconds + at, this.random() * buffer.duration);
    return source;
  }

  gain(level: number): GainNode {
    const node = this.keep(spareNodesOf(this.context).gain());
    node.gain.value = level;
    this.gains.push(node);
    return node;
  }

  filter(kind: FilterKind, q = Math.SQRT1_2, hz = UNTUNED_HZ): BiquadFilterNode {
    const node = this.keep(spareNodesOf(this.context).filter());
    node.type = kind;
    // Web Audio reads the Q of the other two kinds in decibels.
    node.Q.value = kind === 'bandpass' ? q : 20 * Math.log10(q);
    node.frequency.value = hz;
    this.filters.push(node);
    return node;
  }

  keep<Node extends AudioNode>(node: Node): Node {
    this.nodes.add(node);
    return node;
  }

  /** Stops `sources` at a time on the context's clock or, if that is infinite, when the patch is released. */
  finish(sources: readonly AudioScheduledSourceNode[], seconds: number): void {
    this.endSeconds = Math.max(this.endSeconds, seconds);
    if (seconds === Infinity) this.endless.push(...sources);
    else for (const source of sources) source.stop(seconds);
  }

  /** A sound that was `cutShort` leaves its filters ringing, which would thump in the next. */
  release(cutShort: boolean): void {
    for (const source of this.endless) source.stop();
    for (const node of this.nodes) node.disconnect();
    spareNodesOf(this.context).giveBack(this.gains.splice(0), cutShort ? [] : this.filters.splice(0));
    this.endless.length = 0;
    this.nodes.clear();
    this.onRelease?.();
  }
}
