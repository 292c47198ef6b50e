/** As in scripts/engine/audio/textures.ts, which Node cannot import. */
export const SAMPLE_RATE = 32000;

/** ITU-R BS.1770's K-weighting at 48 kHz, as [b0, b1, b2, a1, a2]. */
const K_WEIGHTING = [
  [1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585],
  [1, -2, 1, -1.99004745483398, 0.99007225036621],
];

function biquad(samples, [b0, b1, b2, a1, a2]) {
  const out = new Float32Array(samples.length);
  let first = 0;
  let second = 0;
  for (let i = 0; i < samples.length; i++) {
    const value = b0 * samples[i] + first;
    first = b1 * samples[i] - a1 * value + second;
    second = b2 * samples[i] - a2 * value;
    out[i] = value;
  }
  return out;
}

/** Falls by 24 dB an octave below `hz`. */
export function highpass(samples, hz) {
  const angle = (2 * Math.PI * hz) / SAMPLE_RATE;
  const [cos, alpha] = [Math.cos(angle), Math.sin(angle) / Math.SQRT2];
  const stage = [(1 + cos) / 2, -1 - cos, (1 + cos) / 2, -2 * cos, 1 - alpha].map((value) => value / (1 + alpha));
  return biquad(biquad(samples, stage), stage);
}

/** A stand-in for a headset's open speakers: 6 dB down at 180 Hz, and next to nothing an octave lower. */
export const onSpeakers = (channels) => channels.map((samples) => highpass(samples, 180));
export const decibels = (power) => 10 * Math.log10(power + 1e-14);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const peak = (channels) => Math.max(...channels.map((c) => c.reduce((top, x) => Math.max(top, x, -x), 0)));
export const mono = ([left, right]) => left.map((value, i) => (value + right[i]) / 2);
export const cut = (samples, from, to) => samples.subarray(from * SAMPLE_RATE, to * SAMPLE_RATE);

export function power(samples) {
  let sum = 0;
  for (let i = 0; i < samples.length; i++) sum += samples[i] * samples[i];
  return sum / samples.length;
}

/** The power in each window of `seconds`, taken every `hop` seconds. */
export function envelope(samples, seconds, hop = seconds) {
  const count = Math.floor((samples.length / SAMPLE_RATE - seconds) / hop) + 1;
  return Array.from({ length: count }, (_, i) => power(cut(samples, i * hop, i * hop + seconds)));
}

/** BS.1770 loudness in LUFS: gated over the whole recording, and of its loudest 0.4 s. */
export function loudness(channels) {
  const [left, right] = channels.map((samples) => envelope(K_WEIGHTING.reduce(biquad, samples), 0.4, 0.1));
  const lufs = (value) => decibels(value) - 0.691;
  const blocks = left.map((value, i) => value + right[i]).filter((value) => lufs(value) > -70);
  const gate = mean(blocks) / 10;
  return { overall: lufs(mean(blocks.filter((value) => value > gate))), loudest: lufs(Math.max(...blocks)) };
}

/** The power in each of `size / 2` bands of the Hann-windowed samples from `start`. A full-scale sine reads 1. */
export function spectrum(samples, start, size) {
  const real = new Float64Array(size);
  const imaginary = new Float64Array(size);
  for (let i = 0, reversed = 0; i < size; i++) {
    real[reversed] = (samples[start + i] ?? 0) * (1 - Math.cos((2 * Math.PI * i) / size));
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
  }
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = Math.cos((Math.PI * k) / half);
      const sin = -Math.sin((Math.PI * k) / half);
      for (let even = k; even < size; even += half * 2) {
        const x = real[even + half] * cos - imaginary[even + half] * sin;
        const y = real[even + half] * sin + imaginary[even + half] * cos;
        real[even + half] = real[even] - x;
        imaginary[even + half] = imaginary[even] - y;
        real[even] += x;
        imaginary[even] += y;
      }
    }
  }
  return real.subarray(0, size / 2).map((x, band) => (x * x + imaginary[band] ** 2) / (size / 2) ** 2);
}

/** The mean spectrum of a stretch of sound, with ways to question it. */
export function tone(samples, size = 2048) {
  const bands = new Float64Array(size / 2);
  for (let start = 0; start === 0 || start + size <= samples.length; start += size / 2) {
    for (const [band, value] of spectrum(samples, start, size).entries()) bands[band] += value;
  }
  const bandHz = SAMPLE_RATE / size;
  const total = bands.reduce((sum, value) => sum + value);
  return {
    share: (low, high) =>
      bands.reduce((sum, value, band) => (band * bandHz >= low && band * bandHz < high ? sum + value : sum), 0) / total,
    centreHz: bands.reduce((sum, value, band) => sum + value * band * bandHz, 0) / total,
    strongestHz: bands.indexOf(Math.max(...bands)) * bandHz,
  };
}

/** The stretches in which the sound is within `rangeDb` of its loudest, judged in windows of `seconds`. */
export function bursts(samples, seconds, rangeDb) {
  const levels = envelope(samples, seconds).map(decibels);
  const floor = Math.max(...levels) - rangeDb;
  const found = [];
  for (const [i, level] of levels.entries()) {
    if (level < floor) continue;
    if (!(levels[i - 1] >= floor)) found.push({ from: i * seconds });
    found.at(-1).to = (i + 1) * seconds;
  }
  return found;
}
