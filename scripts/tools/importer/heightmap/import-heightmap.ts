import { gzipSync } from 'node:zlib';
import { encodeHeights, HEIGHT_TILE, type HeightmapAsset, tileKey } from '../../../core/heightmap';
import { AssetFault, type ReadFile } from '../limits';
import { hashOf } from '../support';
import { cut, type Grid, halved, mended, surveyGrid } from './grid';
import { readHeights } from './read-heights';
import { traceStreams } from './trace-streams';

/** The first level with no more samples than this along a side is the top one. */
const TOP_SIDE = 257;
/** A level's codes tell this many steps in the usual rise from one sample to the next, and no more than this in all. */
const STEPS = { aSample: 64, most: 2 ** 21 };
/** With fewer heights than this, the steps between them are taken to be meant. */
const LEAST_ROUNDED_HEIGHTS = 8;
const { side, border } = HEIGHT_TILE;

/** Whole and smooth, with heights from 0 to 1. */
function prepare(read: Grid, path: string): { grid: Grid; range: [number, number] } {
  const { least, lowest, highest } = surveyGrid(read);
  if (lowest > highest) throw new AssetFault(path, 'it holds no heights: every pixel is marked as having no data.');
  const grid = mended(read, least * LEAST_ROUNDED_HEIGHTS <= highest - lowest ? least : 0);
  for (let at = 0; at < grid.heights.length; at++)
    grid.heights[at] = (grid.heights[at] - lowest) / (highest - lowest || 1);
  return { grid, range: [lowest, highest] };
}

/** Makes a file into a pyramid. Its `tiles` are gzipped, by `tileKey`. */
export async function importHeightmap(
  path: string,
  readFile: ReadFile,
): Promise<{ asset: HeightmapAsset; tiles: Map<number, Uint8Array> }> {
  const { heights, ...facts } = await readHeights(await readFile(path), path);
  const prepared = prepare({ ...facts, heights }, path);
  const { range } = prepared;
  const tiles = new Map<number, Uint8Array>();
  const steps: number[] = [];
  if (range[0] === range[1]) facts.warnings.push('It is flat: every pixel has the same height.');
  for (let grid = prepared.grid; ; grid = halved(grid)) {
    const step = Math.max(surveyGrid(grid).mean / STEPS.aSample, 1 / STEPS.most);
    const level = steps.push(step) - 1;
    const encode = (left: number, top: number, width: number, height: number): Uint8Array =>
      encodeHeights(
        cut(grid, left - border, top - border, width + 2 * border, height + 2 * border),
        width + 2 * border,
        step,
      );
    if (Math.max(grid.columns, grid.rows) <= TOP_SIDE) {
      const top = encode(0, 0, grid.columns, grid.rows);
      const tilesHash = hashOf(Buffer.concat([...tiles.values()]));
      return { asset: { ...facts, range, steps, top, streams: traceStreams(prepared.grid), tilesHash }, tiles };
    }
    for (let row = 0; row * side < grid.rows; row++) {
      for (let column = 0; column * side < grid.columns; column++)
        tiles.set(tileKey(level, column, row), gzipSync(encode(column * side, row * side, side, side), { level: 4 }));
    }
  }
}
