import type { default as Sharp } from 'sharp';
import { clamp } from '../../core/math/scalar';
import { installed } from '../cli/installed';
import { decodeKtx2 } from './ktx2';
import { AssetFault, IMPORT_LIMITS } from './limits';

/** sRGB and alpha, top row first. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export type Size = Pick<Picture, 'width' | 'height'>;

/** A part of a picture, in pixels. */
export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const loadSharp = (): typeof Sharp => installed('sharp');

/** How each format starts. The decoder knows others, such as SVG, which must not reach it. */
const SIGNATURES = { PNG: /^.PNG/s, JPEG: /^ÿØ/, WebP: /^RIFF.{4}WEBP/s, AVIF: /^.{4}ftypavi/s, KTX2: /^«KTX 20/ };

export function formatOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}

const damaged = (bytes: Uint8Array, label: string): AssetFault =>
  new AssetFault(label, `this ${formatOf(bytes)} is damaged or cut short. Save it again.`);

async function sizeInHeader(bytes: Uint8Array): Promise<Size> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (formatOf(bytes) === 'PNG') return { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
  if (formatOf(bytes) === 'KTX2') return { width: file.readUInt32LE(20), height: file.readUInt32LE(24) };
  return loadSharp()(bytes, { limitInputPixels: false }).metadata();
}

/** Goes by the content, not by the name, and refuses what is too large. `label` is what messages call the picture. */
export async function measurePicture(bytes: Uint8Array, label: string): Promise<Size> {
  if (!formatOf(bytes)) throw new AssetFault(label, 'it is not a PNG or a JPEG, nor WebP, AVIF or KTX2.');
  const { width, height } = await sizeInHeader(bytes).catch(() => Promise.reject(damaged(bytes, label)));
  const { pictureSide } = IMPORT_LIMITS;
  if (Math.max(width, height) > pictureSide)
    throw new AssetFault(label, `it is larger than the limit of ${pictureSide} × ${pictureSide} pixels.`);
  return { width, height };
}

export async function decodePicture(bytes: Uint8Array, label: string): Promise<Picture> {
  const size = await measurePicture(bytes, label);
  const refuse = (): Promise<never> => Promise.reject(damaged(bytes, label));
  if (formatOf(bytes) === 'KTX2') return { ...size, pixels: await decodeKtx2(bytes).catch(refuse) };
  const decoder = loadSharp()(bytes, { failOn: 'error', ignoreIcc: true }).toColourspace('srgb').ensureAlpha();
  const data = await decoder.raw().toBuffer().catch(refuse);
  return { ...size, pixels: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

/** For each of `count` new pixels along one axis, the old ones that it takes from, under a tent. */
function taps(start: number, length: number, count: number): { at: number; weight: number }[][] {
  const step = length / count;
  const reach = Math.max(1, step);
  return Array.from({ length: count }, (_, index) => {
    const centre = (index + 0.5) * step - 0.5;
    const found = [];
    for (let at = Math.floor(centre - reach) + 1; at < centre + reach; at++) {
      found.push({ at: start + clamp(at, 0, length - 1), weight: 1 - Math.abs(at - centre) / reach });
    }
    const total = found.reduce((sum, { weight }) => sum + weight, 0);
    return found.map(({ at, weight }) => ({ at, weight: weight / total }));
  });
}

/** Pixels count by their alpha, so that whatever colour the clear ones have leaves no fringe. */
export function resample(source: Picture, width: number, height: number, region?: Region): Picture {
  const from = region ?? { ...source, left: 0, top: 0 };
  const columns = taps(0, from.width, width);
  const pixels = new Uint8Array(width * height * 4);
  const line = new Float32Array(from.width * 4);
  for (const [y, rows] of taps(from.top, from.height, height).entries()) {
    line.fill(0);
    for (const { at, weight } of rows) {
      for (let to = 0, old = 4 * (at * source.width + from.left); to < line.length; to += 4, old += 4) {
        const share = weight * source.pixels[old + 3];
        for (let channel = 0; channel < 3; channel++) line[to + channel] += share * source.pixels[old + channel];
        line[to + 3] += share;
      }
    }
    for (let x = 0; x < width; x++) {
      let alpha = 0;
      for (const { at, weight } of columns[x]) alpha += weight * line[4 * at + 3];
      pixels[4 * (y * width + x) + 3] = alpha + 0.5;
      for (let channel = 0; channel < 3 && alpha > 0; channel++) {
        let sum = 0;
        for (const { at, weight } of columns[x]) sum += weight * line[4 * at + channel];
        pixels[4 * (y * width + x) + channel] = sum / alpha + 0.5;
      }
    }
  }
  return { width, height, pixels };
}

export function withAlpha(picture: Picture, alphaAt: (alpha: number, offset: number) => number): Picture {
  const pixels = picture.pixels.slice();
  for (let at = 0; at < pixels.length; at += 4) pixels[at + 3] = Math.min(255, alphaAt(pixels[at + 3], at));
  return { ...picture, pixels };
}

/** In an opacity map, white is solid, and black or clear is not. It may be of any size. */
export function mergeOpacity(picture: Picture, opacity: Picture): Picture {
  const fits = opacity.width === picture.width && opacity.height === picture.height;
  const { pixels } = fits ? opacity : resample(opacity, picture.width, picture.height);
  return withAlpha(picture, (_, at) => (pixels[at + 1] * pixels[at + 3]) / 255);
}

/** The least region that holds all that is solid between two rows. */
export function solidRegion({ width, height, pixels }: Picture, fromRow = 0, toRow = height): Region | undefined {
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = Math.max(0, fromRow); y < Math.min(height, toRow); y++) {
    for (let x = 0; x < width; x++) {
      if (pixels[4 * (y * width + x) + 3] < 128) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return right < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}
