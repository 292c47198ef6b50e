import { type Colour, rgb, toLinear } from '../../core/math/colour';
import { clamp } from '../../core/math/scalar';
import type { Vector } from '../../core/math/vector';
import { SURFACE_SIZE } from '../../features/vegetation/sim';
import type { Picture } from './picture';
import { encodeSrgb, percentile } from './support';

/** A surface multiplies a plant's colour by this at most: see flora/surfaces/tone.ts. */
export const BRIGHTEST_TONE = 2;
const SAMPLES = 4000;
const LINEAR = Array.from({ length: 256 }, (_, byte) => toLinear(rgb(byte / 255)).r);

/** The linear colours of some of a picture's solid pixels, each times `factor`. */
export function sampleColours({ pixels }: Picture, factor: Vector = [1, 1, 1]): Vector[] {
  const colours: Vector[] = [];
  // An odd stride keeps the samples out of step with the rows.
  for (let at = 0; at < pixels.length; at += 4 * (Math.floor(pixels.length / 4 / SAMPLES) | 1)) {
    const [r, g, b] = factor.map((part, channel) => part * LINEAR[pixels[at + channel]]);
    if (pixels[at + 3] >= 128) colours.push([r, g, b]);
  }
  return colours;
}

/**
 * Leaves are stored as tones of one colour, as the grown ones are, so that seasons and `colours` can replace it. It is
 * their average, raised where their brightest would be out of a tone's reach.
 */
export function leafColour(samples: Vector[]): { linear: Vector; srgb: Colour } {
  const [r, g, b] = [0, 1, 2].map((channel) => {
    const values = samples.length > 0 ? samples.map((colour) => colour[channel]) : [0.2];
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return (
      Math.round(100 * encodeSrgb(clamp(Math.max(mean, percentile(values, 0.995) / BRIGHTEST_TONE), 0.01, 1))) / 100
    );
  });
  const linear = toLinear(rgb(r, g, b));
  return { linear: [linear.r, linear.g, linear.b], srgb: rgb(r, g, b) };
}

export function createSurface(): Uint8Array {
  return new Uint8Array(SURFACE_SIZE * SURFACE_SIZE * 4);
}

/** Writes a picture into a surface at a texel, as tones that are its linear colours times `gain`. */
export function paste(surface: Uint8Array, picture: Picture, gain: Vector, left = 0, top = 0): void {
  const tones = gain.map((times) =>
    LINEAR.map((light) => Math.round(255 * Math.sqrt(Math.min(1, (light * times) / BRIGHTEST_TONE)))),
  );
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const from = 4 * (y * picture.width + x);
      const to = 4 * ((top + y) * SURFACE_SIZE + left + x);
      for (let channel = 0; channel < 3; channel++)
        surface[to + channel] = tones[channel][picture.pixels[from + channel]];
      surface[to + 3] = picture.pixels[from + 3];
    }
  }
}
