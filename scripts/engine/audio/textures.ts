import { between, nameSeed, type Random, seededRandom } from '../../core/math/random';
import { lerp, smoothstep, TAU } from '../../core/math/scalar';

/** It carries sound up to 16 kHz, for two thirds of the audio thread's work at a device's usual rate. */
export const SAMPLE_RATE = 32000;
const LEVEL_RMS = 0.25;
/** How many times a second `drift` turns, when it is played at its own speed. */
export const DRIFT_HZ = 200;

type Painter = (samples: Float32Array, random: Random) => void;

/** Adds a decaying sine whose pitch changes by the factor `glide`. It wraps round, so loops have no seam. */
function ring(samples: Float32Array, at: number, level: number, hz: number, seconds: number, glide: number): void {
  const length = Math.ceil(seconds * SAMPLE_RATE);
  const start = Math.floor(at * samples.length);
  const decay = 0.002 ** (1 / length);
  let phase = 0;
  let amplitude = level;
  for (let i = 0; i < length; i++) {
    samples[(start + i) % samples.length] += Math.sin(phase) * amplitude * Math.min(1, phase / TAU);
    phase += (TAU * hz * lerp(1, glide, i / length)) / SAMPLE_RATE;
    amplitude *= decay;
  }
}

const white: Painter = (samples, random) => {
  for (let i = 0; i < samples.length; i++) samples[i] = random() * 2 - 1;
};

/** Three one-pole filters a decade apart fall by about 3 dB an octave. */
const pink: Painter = (samples, random) => {
  white(samples, random);
  const source = samples.slice();
  let [low, middle, high] = [0, 0, 0];
  // Starting before the loop's end leaves the filters as they will be when it comes round.
  for (let i = -2000; i < samples.length; i++) {
    const input = source[i < 0 ? i + source.length : i];
    low += (input - low) * 0.006;
    middle += (input - middle) * 0.06;
    high += (input - high) * 0.5;
    if (i >= 0) samples[i] = low * 10 + middle * 2.8 + high;
  }
};

/** Tiny fractures, many faint and a few loud: dry stems, grit and snow. */
const crackle: Painter = (samples, random) => {
  for (let grain = 0; grain < (samples.length / SAMPLE_RATE) * 700; grain++) {
    ring(samples, random(), random() ** 3, 900 * 9 ** random(), between(random, 0.001, 0.004), 1);
  }
};

/** A bubble rings at a pitch set by its size, rises as it nears the surface, and lasts longer when large. */
const bubbles: Painter = (samples, random) => {
  for (let bubble = 0; bubble < (samples.length / SAMPLE_RATE) * 110; bubble++) {
    const hz = 380 * 10 ** (random() ** 0.7);
    ring(samples, random(), random() ** 2 * (380 / hz) ** 0.6, hz, 2.2 * hz ** -0.55, between(random, 1.2, 1.9));
  }
};

/** Raindrops striking leaves and ground, from near to far. */
const drops: Painter = (samples, random) => {
  for (let drop = 0; drop < (samples.length / SAMPLE_RATE) * 260; drop++) {
    ring(samples, random(), 0.06 + random() ** 5, 900 * 7 ** random(), between(random, 0.003, 0.009), 0.8);
  }
};

/** Burning wood: a pocket of steam bursts, and sets off a few smaller ones. Each is a cluster of pitches, and so has none. */
const snaps: Painter = (samples, random) => {
  for (let snap = 0; snap < (samples.length / SAMPLE_RATE) * 7; snap++) {
    let [at, level] = [random(), 0.08 + random() ** 4];
    for (; level > 0.05; level *= 0.6 * random()) {
      for (let part = 0; part < 6; part++)
        ring(samples, at, level, 800 * 11 ** random(), between(random, 0.002, 0.014), 0.9);
      at += (between(random, 0.008, 0.06) * SAMPLE_RATE) / samples.length;
    }
  }
};

/** A smooth wander between −1 and 1, to unsteady a pitch or a level. */
const drift: Painter = (samples, random) => {
  const stride = SAMPLE_RATE / DRIFT_HZ;
  const knots = Array.from({ length: samples.length / stride }, () => random() * 2 - 1);
  for (let i = 0; i < samples.length; i++) {
    const knot = Math.floor(i / stride);
    samples[i] = lerp(knots[knot], knots[(knot + 1) % knots.length], smoothstep(0, stride, i % stride));
  }
};

const RECIPES = {
  white: { paint: white, seconds: 4 },
  pink: { paint: pink, seconds: 5 },
  crackle: { paint: crackle, seconds: 3 },
  bubbles: { paint: bubbles, seconds: 5 },
  drops: { paint: drops, seconds: 6 },
  snaps: { paint: snaps, seconds: 5 },
  drift: { paint: drift, seconds: 2 },
};

export type TextureName = keyof typeof RECIPES;
export const TEXTURE_NAMES = Object.keys(RECIPES) as TextureName[];

export const WIDE_TEXTURE_NAMES = ['white', 'pink', 'crackle', 'drops'] as const;
export type WideTextureName = (typeof WIDE_TEXTURE_NAMES)[number];

const painted = new Map<TextureName, AudioBuffer>();
const widened = new Map<TextureName, AudioBuffer>();

function normalise(samples: Float32Array): void {
  let energy = 0;
  for (let i = 0; i < samples.length; i++) energy += samples[i] * samples[i];
  const gain = LEVEL_RMS / Math.sqrt(energy / samples.length);
  for (let i = 0; i < samples.length; i++) samples[i] *= gain;
}

/** A seamless loop of raw material, painted on first use. A buffer may serve any context. */
export function texture(context: BaseAudioContext, name: TextureName): AudioBuffer {
  let buffer = painted.get(name);
  if (!buffer) {
    const { paint, seconds } = RECIPES[name];
    buffer = context.createBuffer(1, seconds * SAMPLE_RATE, SAMPLE_RATE);
    const samples = buffer.getChannelData(0);
    paint(samples, seededRandom(nameSeed(name)));
    if (name !== 'drift') normalise(samples);
    painted.set(name, buffer);
  }
  return buffer;
}

/** A texture for both ears. The right is more than a second round the loop, so the two have nothing in common. */
export function wideTexture(context: BaseAudioContext, name: WideTextureName): AudioBuffer {
  let buffer = widened.get(name);
  if (!buffer) {
    const samples = texture(context, name).getChannelData(0);
    const turn = Math.round(0.41 * samples.length);
    buffer = context.createBuffer(2, samples.length, SAMPLE_RATE);
    buffer.getChannelData(0).set(samples);
    buffer.getChannelData(1).set(samples.subarray(turn));
    buffer.getChannelData(1).set(samples.subarray(0, turn), samples.length - turn);
    widened.set(name, buffer);
  }
  return buffer;
}
