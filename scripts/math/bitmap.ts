import type { Colour } from './colour';
import { lerp, saturate } from './scalar';

/** The half-width of a leaf, from 0 to 1, at each share of its length. */
export type Outline = (along: number) => number;

/** A square RGBA picture to paint procedural textures on. Places are shares of its side; what spills over wraps round. */
export class Bitmap {
  readonly pixels: Uint8ClampedArray;

  constructor(readonly size: number) {
    this.pixels = new Uint8ClampedArray(size * size * 4);
  }

  /** Paints every pixel opaque. `shade` writes the colour of the pixel at (u, v) to `out`. */
  fill(shade: (u: number, v: number, out: Colour) => void): this {
    const { size, pixels } = this;
    const out = { r: 0, g: 0, b: 0 };
    for (let at = 0; at < size * size; at++) {
      shade(((at % size) + 0.5) / size, (Math.floor(at / size) + 0.5) / size, out);
      pixels[4 * at] = out.r * 255;
      pixels[4 * at + 1] = out.g * 255;
      pixels[4 * at + 2] = out.b * 255;
      pixels[4 * at + 3] = 255;
    }
    return this;
  }

  /**
   * Paints a long shape from its foot at (u, v). An `angle` of 0 points along +v. `relief` gives its brightness at each
   * share of its length and each place from −1 to 1 across it.
   */
  stamp(
    u: number,
    v: number,
    angle: number,
    length: number,
    halfWidth: number,
    outline: Outline,
    colour: Colour,
    relief?: (along: number, across: number) => number,
  ): void {
    const { size, pixels } = this;
    const alongX = Math.sin(angle);
    const alongY = Math.cos(angle);
    const footX = u * size;
    const footY = v * size;
    const long = length * size;
    const wide = halfWidth * size;
    const left = Math.floor(footX + Math.min(0, alongX * long) - wide - 1);
    const right = footX + Math.max(0, alongX * long) + wide + 1;
    const top = footY + Math.max(0, alongY * long) + wide + 1;
    for (let y = Math.floor(footY + Math.min(0, alongY * long) - wide - 1); y < top; y++) {
      for (let x = left; x < right; x++) {
        const along = ((x + 0.5 - footX) * alongX + (y + 0.5 - footY) * alongY) / long;
        const aside = (x + 0.5 - footX) * alongY - (y + 0.5 - footY) * alongX;
        if (along < 0 || along > 1 || Math.abs(aside) > wide + 0.5) continue;
        const cover = saturate(outline(along) * wide - Math.abs(aside) + 0.5);
        if (cover === 0) continue;
        const at = 4 * ((y & (size - 1)) * size + (x & (size - 1)));
        const alpha = lerp(pixels[at + 3] / 255, 1, cover);
        const level = 255 * (relief ? relief(along, aside / wide) : 1);
        pixels[at] = lerp(pixels[at], colour.r * level, cover / alpha);
        pixels[at + 1] = lerp(pixels[at + 1], colour.g * level, cover / alpha);
        pixels[at + 2] = lerp(pixels[at + 2], colour.b * level, cover / alpha);
        pixels[at + 3] = alpha * 255;
      }
    }
  }
}

export const TAPERED: Outline = (along) => 1 - 0.6 * along;
export const POINTED: Outline = (along) => Math.sin(Math.PI * along ** 0.7) ** 0.8;
export const ROUND: Outline = (along) => 2 * Math.sqrt(along * (1 - along));
