const wordsOf = (pixels: Uint8Array): Int32Array => new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);

/** The rounded mean of four pixels, worked out two channels at a time. */
function meanOf(a: number, b: number, c: number, d: number): number {
  const mask = 0x00ff00ff;
  const even = (a & mask) + (b & mask) + (c & mask) + (d & mask) + 0x00020002;
  const odd = ((a >> 8) & mask) + ((b >> 8) & mask) + ((c >> 8) & mask) + ((d >> 8) & mask) + 0x00020002;
  return ((even >> 2) & mask) | (((odd >> 2) & mask) << 8);
}

/** Halves a picture whose sides are powers of two. Each pixel counts by the alpha that `weights` has there, so that clear ones lend no colour. */
function halve(pixels: Uint8Array, weights: Uint8Array, width: number, height: number): Uint8Array {
  const halfWidth = Math.max(1, width >> 1);
  const half = new Uint8Array(halfWidth * Math.max(1, height >> 1) * 4);
  const [from, to] = [wordsOf(pixels), wordsOf(half)];
  const right = width > 1 ? 4 : 0;
  const down = height > 1 ? width * 4 : 0;
  for (let out = 0; out < half.length; out += 4) {
    const a = 2 * (out + (out & -(4 * halfWidth)));
    const b = a + right;
    const c = a + down;
    const d = c + right;
    const wa = weights[a + 3] + 1;
    const wb = weights[b + 3] + 1;
    const wc = weights[c + 3] + 1;
    const wd = weights[d + 3] + 1;
    if (wa === wb && wa === wc && wa === wd) {
      to[out >> 2] = meanOf(from[a >> 2], from[b >> 2], from[c >> 2], from[d >> 2]);
      continue;
    }
    const share = 1 / (wa + wb + wc + wd);
    for (let i = 0; i < 4; i++) {
      half[out + i] = (pixels[a + i] * wa + pixels[b + i] * wb + pixels[c + i] * wc + pixels[d + i] * wd) * share + 0.5;
    }
    if (pixels === weights) half[out + 3] = (wa + wb + wc + wd - 2) >> 2;
  }
  return half;
}

/** Gives clear pixels the average colour of the solid ones, or filtering would draw a dark rim round every shape. */
function bleed(pixels: Uint8Array, cutout: Uint8Array): void {
  const sums = [0, 0, 0, 0];
  let solid = 0;
  // Every seventh pixel gives a good enough average.
  for (let at = 0; at < pixels.length; at += 28) {
    if (cutout[at + 3] < 128) continue;
    for (let channel = 0; channel < 4; channel++) sums[channel] += pixels[at + channel];
    solid++;
  }
  if (pixels === cutout) sums[3] = 0;
  const [average] = wordsOf(Uint8Array.from(sums, (sum) => sum / Math.max(1, solid)));
  const words = wordsOf(pixels);
  for (let at = 0; at < words.length; at++) if (cutout[4 * at + 3] === 0) words[at] = average;
}

/** The share of pixels that a cut at half alpha keeps. */
export function coverage(pixels: Uint8Array): number {
  let kept = 0;
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] >= 128) kept++;
  return kept / (pixels.length / 4);
}

function withCoverage(pixels: Uint8Array, wanted: number): Uint8Array {
  const counts = new Uint32Array(256);
  for (let at = 3; at < pixels.length; at += 4) counts[pixels[at]]++;
  let cut = 256;
  for (let kept = 0; cut > 32 && kept < (wanted * pixels.length) / 4; ) kept += counts[--cut];
  if (cut >= 128) return pixels;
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
