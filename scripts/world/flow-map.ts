import { cellRandom } from '../math/random';
import { lerp, saturate } from '../math/scalar';
import type { HeightField } from './height-field';

const CELL_METRES = 4;
const BLOCK_CELLS = 32;
const DROPLET_STEPS = 12;
/** A droplet that starts farther off than this cannot reach the block, which is what makes blocks agree. */
const MARGIN = DROPLET_STEPS + 3;
/** Droplets from the margin run on outwards, and need ground under them until they can no longer come back. */
const SIDE = BLOCK_CELLS + 2 * MARGIN + 3;
const INERTIA = 0.3;
/** Visits are counted in whole parts, so that the sum does not depend on the order of the droplets. */
const PARTS_PER_VISIT = 64;
const CACHED_BLOCKS = 96;

/** The flow of an even slope, and of land too far off to be worth running droplets over. */
export const TYPICAL_FLOW = 0.38;

function runDroplet(heights: Float32Array, visits: Uint32Array, start: number, startX: number, startZ: number): void {
  // Positions are kept relative to the starting cell, so that every block does the very same arithmetic.
  let x = startX;
  let z = startZ;
  let headingX = 0;
  let headingZ = 0;
  for (let step = 0; step < DROPLET_STEPS; step++) {
    const column = (start % SIDE) + Math.floor(x);
    const row = Math.floor(start / SIDE) + Math.floor(z);
    if (column < 0 || row < 0 || column >= SIDE - 1 || row >= SIDE - 1) return;
    const at = row * SIDE + column;
    const u = x - Math.floor(x);
    const v = z - Math.floor(z);
    visits[at] += Math.round((1 - u) * (1 - v) * PARTS_PER_VISIT);
    visits[at + 1] += Math.round(u * (1 - v) * PARTS_PER_VISIT);
    visits[at + SIDE] += Math.round((1 - u) * v * PARTS_PER_VISIT);
    visits[at + SIDE + 1] += Math.round(u * v * PARTS_PER_VISIT);

    const fallX = lerp(heights[at] - heights[at + 1], heights[at + SIDE] - heights[at + SIDE + 1], v);
    const fallZ = lerp(heights[at] - heights[at + SIDE], heights[at + 1] - heights[at + SIDE + 1], u);
    const fall = Math.sqrt(fallX * fallX + fallZ * fallZ) + 1e-6;
    headingX = lerp(fallX / fall, headingX, INERTIA);
    headingZ = lerp(fallZ / fall, headingZ, INERTIA);
    x += headingX;
    z += headingZ;
  }
}

function traceBlock(heightAt: HeightField, seed: number, blockX: number, blockZ: number): Float32Array {
  const firstColumn = blockX * BLOCK_CELLS - MARGIN;
  const firstRow = blockZ * BLOCK_CELLS - MARGIN;
  const heights = new Float32Array(SIDE * SIDE);
  for (let at = 0; at < heights.length; at++) {
    heights[at] = heightAt((firstColumn + (at % SIDE)) * CELL_METRES, (firstRow + Math.floor(at / SIDE)) * CELL_METRES);
  }
  const visits = new Uint32Array(SIDE * SIDE);
  for (let at = 0; at < heights.length; at++) {
    const column = firstColumn + (at % SIDE);
    const row = firstRow + Math.floor(at / SIDE);
    runDroplet(heights, visits, at, cellRandom(column, row, seed), cellRandom(column, row, seed + 1));
  }
  const side = BLOCK_CELLS + 1;
  return Float32Array.from({ length: side * side }, (_, node) => {
    const at = (MARGIN + Math.floor(node / side)) * SIDE + MARGIN + (node % side);
    const smoothed = (4 * visits[at] + visits[at - 1] + visits[at + 1] + visits[at - SIDE] + visits[at + SIDE]) / 8;
    // A logarithm, because a valley floor gathers a hundred times the water of a ridge.
    return saturate(Math.log(smoothed / PARTS_PER_VISIT / 3) / Math.log(16));
  });
}

/** How much rain runs over each spot, from 0 on a ridge to 1 in a hollow. The heights are left as they are. */
export function createFlowMap(heightAt: HeightField, seed: number): (x: number, z: number) => number {
  const blocks = new Map<string, Float32Array>();
  let current: { x: number; z: number; flow: Float32Array } | undefined;

  function blockAt(blockX: number, blockZ: number): Float32Array {
    if (current?.x === blockX && current.z === blockZ) return current.flow;
    const key = `${blockX},${blockZ}`;
    const flow = blocks.get(key) ?? traceBlock(heightAt, seed, blockX, blockZ);
    // A Map keeps the order of insertion, so putting the block back last leaves the least used first.
    blocks.delete(key);
    blocks.set(key, flow);
    if (blocks.size > CACHED_BLOCKS) blocks.delete(blocks.keys().next().value as string);
    current = { x: blockX, z: blockZ, flow };
    return flow;
  }

  return (x, z) => {
    const column = Math.floor(x / CELL_METRES);
    const row = Math.floor(z / CELL_METRES);
    const blockX = Math.floor(column / BLOCK_CELLS);
    const blockZ = Math.floor(row / BLOCK_CELLS);
    const flow = blockAt(blockX, blockZ);
    const side = BLOCK_CELLS + 1;
    const at = (row - blockZ * BLOCK_CELLS) * side + column - blockX * BLOCK_CELLS;
    const u = x / CELL_METRES - column;
    return lerp(lerp(flow[at], flow[at + 1], u), lerp(flow[at + side], flow[at + side + 1], u), z / CELL_METRES - row);
  };
}
