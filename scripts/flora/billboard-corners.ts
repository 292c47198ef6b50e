import { byte } from '../math/scalar';

/** Filtering and the smaller mip levels spread a picture's edge by about this share of its width. */
const MARGIN = 0.015;
const TRIES = 48;

/** The line that keeps all of `reaches` inside it and leaves least room, as its values at the first and last of them. */
function tightestLine(reaches: number[]): [number, number] {
  let best: [number, number] = [1, 1];
  for (let attempt = 0; attempt <= TRIES; attempt++) {
    const first = reaches[0] + ((1 - reaches[0]) * attempt) / TRIES;
    let last = 0;
    for (let row = 1; row < reaches.length; row++) {
      last = Math.max(last, first + ((reaches[row] - first) * (reaches.length - 1)) / row);
    }
    if (last <= 1 && first + last < best[0] + best[1]) best = [first, last];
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
 * The trapezium that just holds a cut-out picture, as 2×2 RGBA texels of which r and g are a corner's place in it.
 * Most of a tree's rectangle is clear, and a clear pixel costs as much to draw as a leaf.
 */
export function billboardCorners(pixels: Uint8Array, width: number, height: number): Uint8Array {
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
  const [rightLine, leftLine] = [rights, lefts].map((reaches) => tightestLine(reaches.slice(bottom, top)));
  const corners = [Math.max(0, bottom - 1), Math.min(height, top + 1)].flatMap((y, end) => [
    [1 - leftLine[end], y / height, 0, 0],
    [rightLine[end], y / height, 0, 0],
  ]);
  return Uint8Array.from(corners.flat(), byte);
}
