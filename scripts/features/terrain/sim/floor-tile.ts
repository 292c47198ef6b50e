import { Bitmap, Brush, type Outline, POINTED, ROUND, TAPERED } from '../../../core/math/bitmap';
import { rgb, setColour } from '../../../core/math/colour';
import { between, type Random, seededRandom } from '../../../core/math/random';
import { byte, lerp, TAU } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';

export const FLOOR_SIZE = 512;
/** The mean of every channel. */
export const PLAIN_FLOOR = 0.44;
/** How far the grass strays from that mean, at every mip level down to this size. */
const [SWARD_CONTRAST, SMALLEST_SWARD] = [0.17, 16];

const LOBED: Outline = (along) => POINTED(along) * (0.8 + 0.2 * Math.cos(along * 24));
/** One half of a leaf is tilted from the light, and the rib between them is dark. */
const folded = (along: number, across: number): number =>
  (0.85 + 0.15 * along + 0.1 * Math.sign(across)) * (Math.abs(across) < 0.08 ? 0.8 : 1);
const LEAVES = [new Brush(POINTED, folded), new Brush(LOBED, folded)];
const NEEDLE = new Brush(TAPERED);
const CUSHION = new Brush(ROUND, (along, across) => 1 - 0.4 * across * across - 1.6 * (along - 0.5) ** 2);
/** A tuft is dark at its foot, and pale where it seeds. */
const TUFT = new Brush(POINTED, (along) => 0.25 + 0.85 * along);

const plain = (shade: number): Bitmap =>
  new Bitmap(FLOOR_SIZE / 4)
    .fill((_u, _v, out) => setColour(out, shade, shade, shade))
    .doubled()
    .doubled();

/** The last to fall are the palest, and each shades those that it lies on. */
function paintLeaves(random: Random): Bitmap {
  const [floor, count, shadow] = [plain(0.14), 3200, rgb(0.12)];
  for (let leaf = 0; leaf < count; leaf++) {
    const [u, v, angle, length] = [random(), random(), TAU * random(), between(random, 0.026, 0.052)];
    const [brush, halfWidth] = [LEAVES[leaf & 1], length * between(random, 0.22, 0.33)];
    const shade = lerp(0.3, 0.5, leaf / count) + 0.55 * (leaf / count) * random() ** 3;
    if (leaf > count / 2) floor.stamp(u + 0.003, v + 0.003, angle, length, halfWidth, brush, shadow);
    floor.stamp(u, v, angle, length, halfWidth, brush, rgb(shade));
  }
  return floor;
}

/** Needles lie in drifts, with bits of twig among them. */
function paintNeedles(random: Random): Bitmap {
  const { rough } = sharedNoise();
  const [floor, count] = [plain(0.2), 9000];
  for (let needle = 0; needle < count; needle++) {
    const [u, v] = [random(), random()];
    const drift = rough.at(u, v);
    const shade = rgb(between(random, 0.25, 0.6 + (0.5 * needle) / count) * (0.5 + drift));
    const angle = 7 * drift + between(random, -1.2, 1.2);
    if (needle % 90 === 0) floor.stamp(u, v, angle, between(random, 0.06, 0.16), 0.004, NEEDLE, rgb(0.8 * random()));
    else floor.stamp(u, v, angle, between(random, 0.025, 0.05), 0.0015, NEEDLE, shade);
  }
  return floor;
}

/** Its tone is also its height, so that it comes up through the litter by its cushions. */
function paintMoss(random: Random): Bitmap {
  const { smooth } = sharedNoise();
  const moss = plain(0.25);
  for (let cushion = 0; cushion < 9000; cushion++) {
    const [u, v, width] = [random(), random(), lerp(0.03, 0.007, (cushion / 9000) ** 0.4)];
    moss.stamp(u, v, 0, width, width / 2, CUSHION, rgb(0.55 * smooth.at(u, v) + between(random, 0.1, 0.5)));
  }
  return moss;
}

/** Grass from the side, with up along v: tussocks, then tufts, then stalks. */
function paintSward(random: Random): Bitmap {
  const sward = plain(0.4);
  const { grain, rough } = sharedNoise();
  for (let tuft = 0; tuft < 26000; tuft++) {
    const [u, v, height] = [random(), random(), between(random, 0.012, 0.028)];
    const shade = rgb(0.45 * grain.at(u, v) + 0.2 * rough.at(u, v) + between(random, 0.1, 0.65));
    sward.stamp(u, v, between(random, -0.25, 0.25), height, 0.13 * height, TUFT, shade);
  }
  return sward;
}

/** Moves a channel's mean to `PLAIN_FLOOR` and, if one is given, its spread to `contrast`. */
function level(pixels: Uint8Array, channel: number, contrast?: number): void {
  let [sum, squares] = [0, 0];
  for (let at = channel; at < pixels.length; at += 4) {
    sum += pixels[at];
    squares += pixels[at] * pixels[at];
  }
  const mean = (4 * sum) / pixels.length;
  const gain = contrast ? contrast / Math.sqrt((4 * squares) / pixels.length - mean * mean) : 1 / 255;
  for (let at = channel; at < pixels.length; at += 4) pixels[at] = byte(PLAIN_FLOOR + (pixels[at] - mean) * gain);
}

/** The channels are unrelated, so alpha has no say in the others, as it has in a picture's mip levels. */
function halved(pixels: Uint8Array, size: number): Uint8Array {
  const half = new Uint8Array(pixels.length / 4);
  const row = 4 * size;
  for (let at = 0; at < half.length; at++) {
    const from = 2 * ((at & ~3) + (at & -(row / 2))) + (at & 3);
    half[at] =
      (pixels[from] + pixels[from + 4] + pixels[from + row] + pixels[from + row + 4] + 1 + ((at >> 2) & 1)) >> 2;
  }
  return half;
}

/** The mip levels of one repeating tile, with fallen leaves, needles, moss and standing grass in its four channels. */
export function paintFloor(): Uint8Array[] {
  const random = seededRandom(2);
  const channels = [paintLeaves, paintNeedles, paintMoss, paintSward].map((paint) => paint(random).pixels);
  const finest = new Uint8Array(4 * FLOOR_SIZE * FLOOR_SIZE);
  for (let at = 0; at < finest.length; at++) finest[at] = channels[at & 3][at & ~3];
  for (let channel = 0; channel < 3; channel++) level(finest, channel);
  const levels: Uint8Array[] = [finest];
  for (let size = FLOOR_SIZE; size > 1; size /= 2) {
    const last = levels[levels.length - 1];
    // Averaged away, the grass would turn to felt with distance.
    if (size >= SMALLEST_SWARD) level(last, 3, SWARD_CONTRAST);
    levels.push(halved(last, size));
  }
  return levels;
}
