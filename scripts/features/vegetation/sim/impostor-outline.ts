import { byte, lerp } from '../../../core/math/scalar';
import { solidRectangle } from './solid-rectangle';

/** Filtering and the smaller mip levels spread a picture's edge by about this share of its width. */
const MARGIN = 0.015;
/** How many heights are tried for the waist, and how many widths. */
const WAISTS = { heights: 10, widths: 8 };

/** How far a side reaches at the foot, the waist and the head, and the area that this leaves inside it. */
interface Side {
  reaches: [foot: number, waist: number, head: number];
  area: number;
}

/** Where the line from `from` at the row `waist` must end, at the row `end`, to keep the rows between inside it. */
function endOfLine(reaches: number[], waist: number, from: number, end: number): number {
  let reach = 0;
  for (let row = end; row !== waist; row += Math.sign(waist - end)) {
    reach = Math.max(reach, from + ((reaches[row] - from) * (end - waist)) / (row - waist));
  }
  return reach;
}

/** The two lines that meet at the row `waist`, keep all of `reaches` inside them, and leave least room. */
function tightestSide(reaches: number[], waist: number): Side {
  const last = reaches.length - 1;
  const widest = Math.max(...reaches);
  let best: Side = { reaches: [widest, widest, widest], area: widest * last };
  for (let width = 0; width <= WAISTS.widths; width++) {
    const from = lerp(reaches[waist], Math.min(1, widest + 0.1), width / WAISTS.widths);
    const [foot, head] = [0, last].map((end) => endOfLine(reaches, waist, from, end));
    const area = ((foot + from) * waist + (from + head) * (last - waist)) / 2;
    if (Math.max(foot, head) <= 1 && area < best.area) best = { reaches: [foot, from, head], area };
  }
  return best;
}

/** How many clear pixels follow one another from `first`, up to `most`. */
function clearRun(pixels: Uint8Array, first: number, step: number, most: number): number {
  let count = 0;
  while (count < most && pixels[4 * (first + count * step) + 3] === 0) count++;
  return count;
}

/**
 * The hexagon that just holds a cut-out picture, as 2×2 RGBA texels. Those of the first row are its left and right
 * sides, at the foot (r), the waist (g) and the head (b). Both of the second hold those three heights. Most of a
 * tree's rectangle is clear, and a clear pixel costs as much to draw as a leaf. The four alphas are the left, right,
 * bottom and top of its solid core.
 */
export function impostorOutline(pixels: Uint8Array, width: number, height: number): Uint8Array {
  // How far each row reaches to the right, and to the left, from the other side.
  const [rights, lefts]: number[][] = [[], []];
  let [bottom, top] = [height, 0];
  for (let y = 0; y < height; y++) {
    const left = clearRun(pixels, y * width, 1, width);
    const right = left === width ? 0 : width - clearRun(pixels, (y + 1) * width - 1, -1, width);
    rights.push(right > 0 ? Math.min(1, right / width + MARGIN) : 0);
    lefts.push(right > 0 ? Math.min(1, 1 - left / width + MARGIN) : 0);
    if (right > 0) [bottom, top] = [Math.min(bottom, y), y + 1];
  }
  if (top === 0) return new Uint8Array(16);
  [bottom, top] = [Math.max(0, bottom - 1), Math.min(height, top + 1)];
  // At each line between two rows, and with a row's margin above and below.
  const [leftLines, rightLines] = [lefts, rights].map((rows) =>
    Array.from({ length: top - bottom + 1 }, (_, at) =>
      Math.max(...rows.slice(Math.max(0, bottom + at - 2), bottom + at + 2)),
    ),
  );
  const { waist, left, right } = Array.from({ length: WAISTS.heights }, (_, attempt) => {
    const waist = Math.round(((top - bottom) * (attempt + 1)) / (WAISTS.heights + 1));
    return { waist, left: tightestSide(leftLines, waist), right: tightestSide(rightLines, waist) };
  }).reduce((best, next) => (next.left.area + next.right.area < best.left.area + best.right.area ? next : best));
  const heights = [bottom, bottom + waist, top].map((row) => row / height);
  const core = solidRectangle(pixels, width, height);
  const texels = [left.reaches.map((reach) => 1 - reach), right.reaches, heights, heights];
  return Uint8Array.from(
    texels.flatMap((texel, at) => [...texel, core[at]]),
    byte,
  );
}
