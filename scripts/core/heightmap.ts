import type { Span } from './attributes';

/** Samples along a tile's side, and those that it repeats of each neighbour, for the spline. */
export const HEIGHT_TILE = { side: 128, border: 2 } as const;
/** The numbers in `streams` for each point, and the greatest that each can be. */
export const STREAM_POINT = { numbers: 4, most: 65535 } as const;
const CODE_BYTES = 3;

/**
 * A heightmap as a pyramid, in which each level has half the samples of the last along each side. The top level comes
 * with the scene, and the others are tiles. Rows run from north to south, and a height is a share of `range`.
 */
export interface HeightmapAsset {
  columns: number;
  rows: number;
  /** Its lowest and highest points: in metres for a GeoTIFF, and as shares of white for a PNG. */
  range: Span;
  inMetres: boolean;
  /** Its width from west to east and its length from north to south, if the file says. */
  metres?: Span;
  /** For each level, the finest first, the height that one code stands for. */
  steps: number[];
  top: Uint8Array;
  /**
   * Where rain would run, from source to mouth, each after any that it joins. A point is a column, a row, a height and
   * the root of the share of the map that drains through it.
   */
  streams: Uint16Array[];
  /** Of the tiles, so that the asset changes with any of them. */
  tilesHash: string;
  warnings: string[];
}

/** A heightmap, and those of its tiles that are at hand, by `tileKey`. */
export interface HeldHeightmap {
  readonly asset: HeightmapAsset;
  readonly revision: string;
  readonly tiles: Pick<Map<number, Float32Array>, 'get' | 'set' | 'delete'>;
  /** Rises whenever a tile comes or goes. */
  changes: number;
}

export const tileKey = (level: number, column: number, row: number): number => (level << 16) | (row << 8) | column;

/** A tile's name among a site's assets. */
export const tileFile = (revision: string, key: number): string => `${revision}-${key.toString(16)}.tile.bin`;
export const isTileFile = (path: string): boolean => path.endsWith('.tile.bin');

/** The samples of a level, along a side that has so many at the finest. */
export const samplesAt = (level: number, finest: number): number => Math.ceil(finest / 2 ** level);

/** What a plane through the three samples before this one makes it. */
function predicted(codes: Int32Array, at: number, width: number): number {
  const above = at >= width ? codes[at - width] : 0;
  return at % width === 0 ? above : codes[at - 1] + above - (at >= width ? codes[at - width - 1] : 0);
}

/** Each height as its difference from `predicted`, with the low bytes of all first. That gzips to a byte or less. */
export function encodeHeights(heights: Float32Array, width: number, step: number): Uint8Array {
  const codes = new Int32Array(heights.length).map((_, at) => Math.round(heights[at] / step));
  const bytes = new Uint8Array(CODE_BYTES * codes.length);
  for (let at = 0; at < codes.length; at++) {
    const miss = codes[at] - predicted(codes, at, width);
    const zigzag = (miss << 1) ^ (miss >> 31);
    for (let byte = 0; byte < CODE_BYTES; byte++) bytes[byte * codes.length + at] = zigzag >> (8 * byte);
  }
  return bytes;
}

export function decodeHeights(bytes: Uint8Array, width: number, step: number): Float32Array {
  const count = bytes.length / CODE_BYTES;
  const [codes, heights] = [new Int32Array(count), new Float32Array(count)];
  for (let at = 0; at < count; at++) {
    const zigzag = bytes[at] | (bytes[count + at] << 8) | (bytes[2 * count + at] << 16);
    codes[at] = predicted(codes, at, width) + ((zigzag >> 1) ^ -(zigzag & 1));
    heights[at] = codes[at] * step;
  }
  return heights;
}

export function decodeTile({ steps }: HeightmapAsset, key: number, bytes: Uint8Array): Float32Array {
  return decodeHeights(bytes, HEIGHT_TILE.side + 2 * HEIGHT_TILE.border, steps[key >> 16]);
}

/** What a scene has said of a heightmap's measures. A 0, or two equal heights, leaves that to the file. */
export interface HeightmapMeasures {
  size: number;
  heights: Span;
}

/** Its width and length, and the heights of its lowest and highest points, all in metres. */
export function measure(asset: HeightmapAsset, { size, heights }: HeightmapMeasures) {
  const [width, length] = asset.metres ?? [asset.columns, asset.rows];
  const scale = size > 0 ? size / width : 1;
  const [low, high] = heights;
  const given = asset.inMetres ? heights : asset.range.map((share) => low + share * (high - low));
  const [lowest, highest] = high > low ? given : asset.range;
  return { width: width * scale, length: length * scale, lowest, highest };
}

/** Takes a tile in, or with no `heights` lets it go. */
export function putTile(held: HeldHeightmap, key: number, heights: Float32Array | undefined): void {
  if (heights) held.tiles.set(key, heights);
  else held.tiles.delete(key);
  held.changes++;
}
