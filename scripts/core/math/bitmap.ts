import type { Colour } from './colour';

/** The half-width of a leaf, from 0 to 1, at each share of its length. */
export type Outline = (along: number) => number;

/** The brightness at each share of a shape's length, and each place from −1 to 1 across it. */
export type Relief = (along: number, across: number) => number;

const BRUSH_ROWS = 256;
const BRUSH_COLUMNS = 32;

/** A shape worked out once, to be stamped thousands of times. */
export class Brush {
  readonly widths = new Float32Array(BRUSH_ROWS);
  readonly shades = new Float32Array(BRUSH_ROWS * BRUSH_COLUMNS);

  constructor(outline: Outline, relief: Relief = () => 1) {
    for (let row = 0; row < BRUSH_ROWS; row++) {
      const along = (row + 0.5) / BRUSH_ROWS;
      this.widths[row] = outline(along);
      for (let column = 0; column < BRUSH_COLUMNS; column++) {
        this.shades[row * BRUSH_COLUMNS + column] = 255 * relief(along, (2 * column + 1) / BRUSH_COLUMNS - 1);
      }
    }
  }
}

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
    for (let y = 0, at = 0; y < size; y++) {
      for (let x = 0; x < size; x++, at += 4) {
        shade((x + 0.5) / size, (y + 0.5) / size, out);
        pixels[at] = out.r * 255;
        pixels[at + 1] = out.g * 255;
        pixels[at + 2] = out.b * 255;
        pixels[at + 3] = 255;
      }
    }
    return this;
  }

  /** The same picture at twice the size, for those that have no detail worth painting at it. */
  doubled(): Bitmap {
    const { size } = this;
    const large = new Bitmap(2 * size);
    const from = new Uint32Array(this.pixels.buffer);
    const to = new Uint32Array(large.pixels.buffer);
    const mean = (a: number, b: number): number => (a & b) + (((a ^ b) & 0xfefefefe) >>> 1);
    for (let y = 0; y < size; y++) {
      for (let x = 0; x < size; x++) {
        const right = (x + 1) & (size - 1);
        const up = ((y + 1) & (size - 1)) * size;
        const at = 4 * y * size + 2 * x;
        to[at] = from[y * size + x];
        to[at + 1] = mean(to[at], from[y * size + right]);
        to[at + 2 * size] = mean(to[at], from[up + x]);
        to[at + 2 * size + 1] = mean(to[at + 1], mean(from[up + x], from[up + right]));
      }
    }
    return large;
  }

  /** Paints a long shape from its foot at (u, v). An `angle` of 0 points along +v. */
  stamp(u: number, v: number, angle: number, length: number, halfWidth: number, brush: Brush, colour: Colour): void {
    const { size, pixels } = this;
    const { widths, shades } = brush;
    const { r, g, b } = colour;
    const alongX = Math.sin(angle);
    const alongY = Math.cos(angle);
    const long = length * size;
    const wide = halfWidth * size;
    const footX = u * size - 0.5;
    const footY = v * size - 0.5;
    const marginX = wide * Math.abs(alongY) + 1;
    // A slanting stroke fills little of its box, so each row is cut down to where the stroke crosses it.
    const slant = alongX / alongY;
    const halfCrossing = (wide + 1) / Math.abs(alongY);
    const marginY = wide * Math.abs(alongX) + 1;
    const left = Math.ceil(footX + Math.min(0, alongX * long) - marginX);
    const right = footX + Math.max(0, alongX * long) + marginX;
    const top = footY + Math.max(0, alongY * long) + marginY;
    const stepsPerPixel = BRUSH_ROWS / long;
    for (let y = Math.ceil(footY + Math.min(0, alongY * long) - marginY) | 0; y < top; y++) {
      const middle = footX + (y - footY) * slant;
      const end = Math.min(right, middle + halfCrossing);
      for (let x = Math.max(left, Math.ceil(middle - halfCrossing)) | 0; x < end; x++) {
        const along = ((x - footX) * alongX + (y - footY) * alongY) * stepsPerPixel;
        if (along < 0 || along >= BRUSH_ROWS) continue;
        const aside = (x - footX) * alongY - (y - footY) * alongX;
        const cover = Math.min(1, widths[along | 0] * wide - Math.abs(aside) + 0.5);
        if (cover <= 0) continue;
        const column = ((aside / (wide + 0.5) + 1) * (BRUSH_COLUMNS / 2)) | 0;
        const level = shades[(along | 0) * BRUSH_COLUMNS + column];
        const at = 4 * ((y & (size - 1)) * size + (x & (size - 1)));
        const alpha = pixels[at + 3] + (255 - pixels[at + 3]) * cover;
        const share = (255 * cover) / alpha;
        pixels[at] += (r * level - pixels[at]) * share;
        pixels[at + 1] += (g * level - pixels[at + 1]) * share;
        pixels[at + 2] += (b * level - pixels[at + 2]) * share;
        pixels[at + 3] = alpha;
      }
    }
  }
}

export const TAPERED: Outline = (along) => 1 - 0.6 * along;
export const POINTED: Outline = (along) => Math.sin(Math.PI * along ** 0.7) ** 0.8;
export const ROUND: Outline = (along) => 2 * Math.sqrt(along * (1 - along));
