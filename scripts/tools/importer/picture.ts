import { clamp } from '../../core/math/scalar';
import { AssetFault, IMPORT_LIMITS } from './limits';

/** sRGB and alpha, top row first. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array;
}

/** A part of a picture, in pixels. */
export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Goes by the content, not by the name. `label` is what messages call the picture. */
export async function decodePicture(bytes: Uint8Array, label: string): Promise<Picture> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isPng = file.toString('latin1', 1, 4) === 'PNG';
  if (!isPng && !(file[0] === 0xff && file[1] === 0xd8)) throw new AssetFault(label, 'it is not a PNG or a JPEG.');
  const { pictureSide } = IMPORT_LIMITS;
  const tooLarge = new AssetFault(label, `it is larger than the limit of ${pictureSide} × ${pictureSide} pixels.`);
  if (isPng && file.length >= 24 && Math.max(file.readUInt32BE(16), file.readUInt32BE(20)) > pictureSide)
    throw tooLarge;

  const [png, jpeg] = await Promise.all([import('pngjs'), import('jpeg-js')]);
  try {
    // Some programs leave bytes after the end of a PNG, which browsers forgive and the decoder does not.
    const end = file.lastIndexOf('IEND');
    const { width, height, data } = isPng
      ? png.PNG.sync.read(end < 0 ? file : file.subarray(0, end + 8))
      : jpeg.decode(file, { useTArray: true, maxResolutionInMP: pictureSide ** 2 / 1e6, maxMemoryUsageInMB: 2048 });
    if (width * height > 0) return { width, height, pixels: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch (error) {
    if (/maxResolution|maxMemory/.test((error as Error).message)) throw tooLarge;
  }
  throw new AssetFault(label, `this ${isPng ? 'PNG' : 'JPEG'} is damaged or cut short. Save it again.`);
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
