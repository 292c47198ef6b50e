import { cellRandom } from '../../../core/math/random';
import { lerp, saturate } from '../../../core/math/scalar';
import type { HeightField } from './height-field';

const CELL_METRES = 4;
const BLOCK_CELLS = 32;
const DROPLET_STEPS = 12;
/** No droplet leaves a mark farther than this from the block that it fell on. */
const MARGIN = DROPLET_STEPS + 1;
const SIDE = BLOCK_CELLS + 2 * MARGIN;
/** A block's nodes, with a border for smoothing them. */
const NODES = BLOCK_CELLS + 1;
const BORDERED = NODES + 2;
const INERTIA = 0.3;
/** Visits are counted in whole parts, so that the sum does not depend on the order of the droplets. */
const PARTS_PER_VISIT = 64;
const CACHED_BLOCKS = 160;

/** The flow of an even slope, and of land too far off to be worth running droplets over. */
export const TYPICAL_FLOW = 0.38;

type Blocks<Block> = (blockX: number, blockZ: number) => Block;

/** Remembers the blocks that were last asked for. */
function cached<Block>(make: Blocks<Block>): Blocks<Block> {
  const blocks = new Map<string, Block>();
  let current: { x: number; z: number; block: Block } | undefined;
  return (x, z) => {
    if (current?.x === x && current.z === z) return current.block;
    const key = `${x},${z}`;
    const block = blocks.get(key) ?? make(x, z);
    // A Map keeps the order of insertion, so putting the block back last leaves the least used first.
    blocks.delete(key);
    blocks.set(key, block);
    if (blocks.size > CACHED_BLOCKS) blocks.delete(blocks.keys().next().value as string);
    current = { x, z, block };
    return block;
  };
}

function sampleHeights(heightAt: HeightField, blockX: number, blockZ: number): Float32Array {
  const heights = new Float32Array(BLOCK_CELLS * BLOCK_CELLS);
  for (let at = 0; at < heights.length; at++) {
    const column = blockX * BLOCK_CELLS + (at % BLOCK_CELLS);
    const row = blockZ * BLOCK_CELLS + Math.floor(at / BLOCK_CELLS);
    heights[at] = heightAt(column * CELL_METRES, row * CELL_METRES);
  }
  return heights;
}

/** `x` and `z` count from the cell `start`, so the arithmetic is the same however far out the block lies. */
function runDroplet(heights: Float32Array, visits: Uint32Array, start: number, x: number, z: number): void {
  let headingX = 0;
  let headingZ = 0;
  for (let step = 0; step < DROPLET_STEPS; step++) {
    const column = Math.floor(x) | 0;
    const row = Math.floor(z) | 0;
    const at = start + row * SIDE + column;
    const u = x - column;
    const v = z - row;
    visits[at] += ((1 - u) * (1 - v) * PARTS_PER_VISIT + 0.5) | 0;
    visits[at + 1] += (u * (1 - v) * PARTS_PER_VISIT + 0.5) | 0;
    visits[at + SIDE] += ((1 - u) * v * PARTS_PER_VISIT + 0.5) | 0;
    visits[at + SIDE + 1] += (u * v * PARTS_PER_VISIT + 0.5) | 0;

    const fallX = lerp(heights[at] - heights[at + 1], heights[at + SIDE] - heights[at + SIDE + 1], v);
    const fallZ = lerp(heights[at] - heights[at + SIDE], heights[at + 1] - heights[at + SIDE + 1], u);
    const fall = Math.sqrt(fallX * fallX + fallZ * fallZ) + 1e-6;
    headingX = lerp(fallX / fall, headingX, INERTIA);
    headingZ = lerp(fallZ / fall, headingZ, INERTIA);
    x += headingX;
    z += headingZ;
  }
}

/** Lets a droplet fall on each cell of a block, and counts their visits to it and to its margin. */
function rainOn(heightsOf: Blocks<Float32Array>, seed: number, blockX: number, blockZ: number): Uint32Array {
  const firstColumn = blockX * BLOCK_CELLS - MARGIN;
  const firstRow = blockZ * BLOCK_CELLS - MARGIN;
  const heights = new Float32Array(SIDE * SIDE);
  for (let at = 0; at < heights.length; at++) {
    const column = firstColumn + (at % SIDE);
    const row = firstRow + Math.floor(at / SIDE);
    const block = heightsOf(Math.floor(column / BLOCK_CELLS), Math.floor(row / BLOCK_CELLS));
    heights[at] = block[(row & (BLOCK_CELLS - 1)) * BLOCK_CELLS + (column & (BLOCK_CELLS - 1))];
  }
  const visits = new Uint32Array(SIDE * SIDE);
  for (let z = MARGIN; z < MARGIN + BLOCK_CELLS; z++) {
    for (let x = MARGIN; x < MARGIN + BLOCK_CELLS; x++) {
      const column = firstColumn + x;
      const row = firstRow + z;
      runDroplet(heights, visits, z * SIDE + x, cellRandom(column, row, seed), cellRandom(column, row, seed + 1));
    }
  }
  return visits;
}

/** The flow at a block's nodes, from the rain on it and on its eight neighbours. */
function gatherFlow(visitsFrom: Blocks<Uint32Array>, blockX: number, blockZ: number): Float32Array {
  const visits = new Uint32Array(BORDERED * BORDERED);
  for (let neighbour = 0; neighbour < 9; neighbour++) {
    const [stepX, stepZ] = [(neighbour % 3) - 1, Math.floor(neighbour / 3) - 1];
    const theirs = visitsFrom(blockX + stepX, blockZ + stepZ);
    const [shiftX, shiftZ] = [MARGIN - 1 - stepX * BLOCK_CELLS, MARGIN - 1 - stepZ * BLOCK_CELLS];
    for (let z = Math.max(0, -shiftZ); z < Math.min(BORDERED, SIDE - shiftZ); z++) {
      for (let x = Math.max(0, -shiftX); x < Math.min(BORDERED, SIDE - shiftX); x++) {
        visits[z * BORDERED + x] += theirs[(z + shiftZ) * SIDE + x + shiftX];
      }
    }
  }
  return new Float32Array(NODES * NODES).map((_, node) => {
    const at = (1 + Math.floor(node / NODES)) * BORDERED + 1 + (node % NODES);
    const around = visits[at - 1] + visits[at + 1] + visits[at - BORDERED] + visits[at + BORDERED];
    // A logarithm, because a valley floor gathers a hundred times the water of a ridge.
    return saturate(Math.log((4 * visits[at] + around) / 8 / PARTS_PER_VISIT / 3) / Math.log(16));
  });
}

/** How much rain runs over each spot, from 0 on a ridge to 1 in a hollow. The heights are left as they are. */
export function createFlowMap(heightAt: HeightField, seed: number): (x: number, z: number) => number {
  const heightsOf = cached((x, z) => sampleHeights(heightAt, x, z));
  const visitsFrom = cached((x, z) => rainOn(heightsOf, seed, x, z));
  const flowOf = cached((x, z) => gatherFlow(visitsFrom, x, z));

  return (x, z) => {
    const column = Math.floor(x / CELL_METRES);
    const row = Math.floor(z / CELL_METRES);
    const blockX = Math.floor(column / BLOCK_CELLS);
    const blockZ = Math.floor(row / BLOCK_CELLS);
    const flow = flowOf(blockX, blockZ);
    const at = (row - blockZ * BLOCK_CELLS) * NODES + column - blockX * BLOCK_CELLS;
    const u = x / CELL_METRES - column;
    return lerp(
      lerp(flow[at], flow[at + 1], u),
      lerp(flow[at + NODES], flow[at + NODES + 1], u),
      z / CELL_METRES - row,
    );
  };
}
