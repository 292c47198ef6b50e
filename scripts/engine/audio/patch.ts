import { between, type Random } from '../../core/math/random';
import { type Contour, follow } from './contour';
import { spareNodesOf } from './spare-nodes';
import { type FilterKind, Strand } from './strand';
import { type TextureName, texture, type WideTextureName, wideTexture } from './textures';

/** The strengths of a tone's harmonics, from the fundamental up. */
export type Harmonics = readonly number[];

/** Where a filter stands until it is given a pitch. */
const UNTUNED_HZ = 350;
/** Filters and the HRTF ring on a little after their source has stopped. */
export const RING_SECONDS = 0.03;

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
 * Wiring a whole sound would make a long frame, so it may be done in steps, over the frames before that.
 */
export class Patch {
  /** On the context's clock. It is infinite for a sound that goes on until it is stopped. */
  endSeconds: number;
  onRelease?: () => void;
  private readonly nodes = new Set<AudioNode>();
  private readonly gains: GainNode[] = [];
  private readonly filters: BiquadFilterNode[] = [];
  private readonly sources: AudioScheduledSourceNode[] = [];
  private readonly steps: (() => void)[] = [];

  constructor(
    readonly context: BaseAudioContext,
    public destination: AudioNode,
    readonly random: Random,
    readonly startSeconds: number,
    private readonly wiredAtOnce: boolean,
  ) {
    this.endSeconds = startSeconds;
  }

  between(low: number, high: number): number {
    return between(this.random, low, high);
  }

  /** Begins a strand with a tone. */
  tone(at: number, wave: OscillatorType | Harmonics, hz: number | Contour): Strand {
    return new Strand(this, at, () => {
      const node = this.keep(this.context.createOscillator());
      if (typeof wave !== 'string') node.setPeriodicWave(waveOf(this.context, wave));
      else if (wave !== 'sine') node.type = wave;
      follow(node.frequency, hz, this.startSeconds + at);
      node.start(this.startSeconds + at);
      this.sources.push(node);
      return node;
    });
  }

  /** Begins a strand with a texture, from anywhere in its loop. */
  noise(at: number, name: TextureName, speed = 1): Strand {
    return this.loop(at, texture(this.context, name), speed);
  }

  /** The same, surrounding the head. */
  wideNoise(at: number, name: WideTextureName, speed = 1): Strand {
    return this.loop(at, wideTexture(this.context, name), speed);
  }

  /** Plays a whole sound that was rendered before. */
  replay(buffer: AudioBuffer, speed: number): void {
    const node = this.keep(this.context.createBufferSource());
    const endSeconds = this.startSeconds + buffer.duration / speed;
    node.buffer = buffer;
    node.playbackRate.value = speed;
    node.connect(this.destination);
    node.start(this.startSeconds);
    node.stop(endSeconds);
    this.sources.push(node);
    this.lastUntil(endSeconds);
  }

  /** Leaves a step of the wiring for `wire`, unless the sound cannot wait. */
  later(step: () => void): void {
    if (this.wiredAtOnce) step();
    else this.steps.push(step);
  }

  get stepsLeft(): number {
    return this.steps.length;
  }

  /** Takes the next steps, in the order that they were left. */
  wire(most: number): void {
    for (const step of this.steps.splice(0, most)) step();
  }

  /** Sends the strands that follow through `node`. */
  through<Node extends AudioNode>(node: Node): Node {
    this.keep(node).connect(this.destination);
    this.destination = node;
    return node;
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

  /** `seconds` is on the context's clock. */
  lastUntil(seconds: number): void {
    this.endSeconds = Math.max(this.endSeconds, seconds);
  }

  /** A sound that was `cutShort` has sources still running, and filters ringing that would thump in the next. */
  release(cutShort: boolean): void {
    if (cutShort) for (const source of this.sources) source.stop();
    for (const node of this.nodes) node.disconnect();
    spareNodesOf(this.context).giveBack(this.gains.splice(0), cutShort ? [] : this.filters.splice(0));
    this.steps.length = 0;
    this.sources.length = 0;
    this.nodes.clear();
    this.onRelease?.();
  }

  private loop(at: number, buffer: AudioBuffer, speed: number): Strand {
    const fromSeconds = this.random() * buffer.duration;
    return new Strand(this, at, () => {
      const node = this.keep(this.context.createBufferSource());
      node.buffer = buffer;
      node.loop = true;
      node.playbackRate.value = speed;
      node.start(this.startSeconds + at, fromSeconds);
      this.sources.push(node);
      return node;
    });
  }
}

/** Every timbre that a sound has declared. A wave is slow to make, so these are made before play starts. */
export const TIMBRES: Harmonics[] = [];

export function timbre(harmonics: Harmonics): Harmonics {
  TIMBRES.push(harmonics);
  return harmonics;
}
