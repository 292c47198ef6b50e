const wordsOf = (pixels: Uint8Array): Int32Array => new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);

/** The rounded mean of four pixels, worked out two channels at a time. */
function meanOf(a: number, b: number, c: number, d: number): number {
  const mask = 0x00ff00ff;
  const even = (a & mask) + (b & mask) + (c & mask) + (d & mask) + 0x00020002;
  const odd = ((a >> 8) & mask) + ((b >> 8) & mask) + ((c >> 8) & mask) + ((d >> 8) & mask) + 0x00020002;
  return ((even >> 2) & mask) | (((odd >> 2) & mask) << 8);
}

/** Halves a picture. Each pixel counts by the alpha that `weights` has there, so that clear ones lend no colour. */
function halve(pixels: Uint8Array, weights: Uint8Array, width: number, height: number): Uint8Array {
  const [columns, rows] = [Math.max(1, width >> 1), Math.max(1, height >> 1)];
  const half = new Uint8Array(4 * columns * rows);
  const [from, alphas, to] = [wordsOf(pixels), wordsOf(weights), wordsOf(half)];
  const right = width > 1 ? 1 : 0;
  const down = height > 1 ? width : 0;
  for (let row = 0, out = 0; row < rows; row++) {
    for (let a = 2 * row * width, end = out + columns; out < end; out++, a += 2) {
      const wa = (alphas[a] >>> 24) + 1;
      const wb = (alphas[a + right] >>> 24) + 1;
      const wc = (alphas[a + down] >>> 24) + 1;
      const wd = (alphas[a + down + right] >>> 24) + 1;
      const pa = from[a];
      const pb = from[a + right];
      const pc = from[a + down];
      const pd = from[a + down + right];
      if (wa === wb && wa === wc && wa === wd) {
        to[out] = meanOf(pa, pb, pc, pd);
        continue;
      }
      const share = 1 / (wa + wb + wc + wd);
      let word = 0;
      for (let bit = 0; bit < 32; bit += 8) {
        const sum =
          ((pa >> bit) & 255) * wa + ((pb >> bit) & 255) * wb + ((pc >> bit) & 255) * wc + ((pd >> bit) & 255) * wd;
        word |= (sum * share + 0.5) << bit;
      }
      to[out] = pixels === weights ? (word & 0xffffff) | (((wa + wb + wc + wd - 2) >> 2) << 24) : word;
    }
  }
  return half;
}

function fillClear(words: Int32Array, alphas: Int32Array, colour: number): void {
  for (let at = 0; at < words.length; at++) if (alphas[at] >>> 24 === 0) words[at] = colour;
}

/** Gives clear pixels the average colour of the solid ones, or filtering would draw a dark rim round every shape. */
export function bleed(pixels: Uint8Array, cutout: Uint8Array): void {
  const [words, alphas] = [wordsOf(pixels), wordsOf(cutout)];
  const sums = [0, 0, 0, 0];
  let solid = 0;
  // Every seventh pixel gives a good enough average.
  for (let at = 0; at < words.length; at += 7) {
    if (alphas[at] >= 0) continue;
    for (let channel = 0; channel < 4; channel++) sums[channel] += pixels[4 * at + channel];
    solid++;
  }
  if (pixels === cutout) sums[3] = 0;
  const average = sums.reduce((word, sum, channel) => word | ((sum / Math.max(1, solid)) << (8 * channel)), 0);
  fillClear(words, alphas, average);
}

function solidCount(words: Int32Array): number {
  let kept = 0;
  for (let at = 0; at < words.length; at++) kept += words[at] >>> 31;
  return kept;
}

/** The share of pixels that a cut at half alpha keeps. */
export function coverage(pixels: Uint8Array): number {
  return solidCount(wordsOf(pixels)) / (pixels.length / 4);
}

const counts = new Uint32Array(256);

function withCoverage(pixels: Uint8Array, wanted: number): Uint8Array {
  if (coverage(pixels) >= wanted) return pixels;
  counts.fill(0);
  for (let at = 3; at < pixels.length; at += 4) counts[pixels[at]]++;
  let cut = 256;
  for (let kept = 0; cut > 32 && kept < (wanted * pixels.length) / 4; ) kept += counts[--cut];
  const boosted = pixels.slice();
  for (let at = 3; at < pixels.length; at += 4) boosted[at] = Math.min(255, Math.ceil((pixels[at] * 128) / cut));
  return boosted;
}

/** Every mip level of a picture, and of any `companions` that are laid out like it. Fine lines fade into a haze. */
export function softMips(
  width: number,
  height: number,
  picture: Uint8Array,
  ...companions: Uint8Array[]
): Uint8Array[][] {
  let level = [picture, ...companions];
  for (const pixels of level) bleed(pixels, picture);
  const chains = level.map((pixels) => [pixels]);
  for (let w = width, h = height; w > 1 || h > 1; w = Math.max(1, w >> 1), h = Math.max(1, h >> 1)) {
    const weights = level[0];
    level = level.map((pixels) => halve(pixels, weights, w, h));
    for (const [index, pixels] of level.entries()) chains[index].push(pixels);
  }
  return chains;
}

/**
 * The same for a cut-out. Plain averaging would thin leaves away with distance, so each level's alpha is raised until
 * it covers as much as the first.
 */
export function cutoutMips(
  width: number,
  height: number,
  cutout: Uint8Array,
  ...companions: Uint8Array[]
): Uint8Array[][] {
  const [levels, ...others] = softMips(width, height, cutout, ...companions);
  const wanted = coverage(cutout);
  return [levels.map((pixels, level) => (level === 0 ? pixels : withCoverage(pixels, wanted))), ...others];
}

/** Pictures of one size, for an array texture. */
export interface LayeredPixels {
  width: number;
  height: number;
  /** For each mip level, the RGBA pixels of each layer. */
  mips: Uint8Array[][];
}

export function stackLayers(width: number, height: number, chains: Uint8Array[][]): LayeredPixels {
  if (chains.length === 0) return { width: 1, height: 1, mips: [[new Uint8Array(4)]] };
  return { width, height, mips: chains[0].map((_, level) => chains.map((chain) => chain[level])) };
}
