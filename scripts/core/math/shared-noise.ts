import { cellTiles, cloudyTile, type NoiseTile } from './tiling-noise';

export const SHARED_NOISE_SIZE = 256;

/** The four channels of `uNoise`, in order. Code that must agree with a shader reads the same tiles. */
export interface SharedNoise {
  smooth: NoiseTile;
  rough: NoiseTile;
  /** Low in the middle of each cell. */
  cells: NoiseTile;
  grain: NoiseTile;
}

let made: SharedNoise | undefined;

export function sharedNoise(): SharedNoise {
  made ??= {
    smooth: cloudyTile(SHARED_NOISE_SIZE, 8, 3, 0.42, 1),
    rough: cloudyTile(SHARED_NOISE_SIZE, 8, 5, 0.6, 2),
    cells: cellTiles(SHARED_NOISE_SIZE, 16, 16, 3).middle.levelled(),
    grain: cloudyTile(SHARED_NOISE_SIZE, 32, 3, 0.8, 4),
  };
  return made;
}

export function sharedNoisePixels(): Uint8Array {
  const channels = Object.values(sharedNoise()) as NoiseTile[];
  const pixels = new Uint8Array(SHARED_NOISE_SIZE * SHARED_NOISE_SIZE * 4);
  for (const [channel, { values }] of channels.entries()) {
    for (let i = 0; i < values.length; i++) pixels[4 * i + channel] = values[i] * 255 + 0.5;
  }
  return pixels;
}
