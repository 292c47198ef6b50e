import { clamp, smoothstep } from '../../../core/math/scalar';

/** Rows of heights, each that of the middle of its pixel. */
export interface Grid {
  columns: number;
  rows: number;
  heights: Float32Array;
}

/** Each sample is the mean of four, leaving out holes. */
export function halved({ columns, rows, heights }: Grid): Grid {
  const half = { columns: Math.ceil(columns / 2), rows: Math.ceil(rows / 2) };
  const [sums, counts] = [new Float32Array(half.columns * half.rows), new Uint8Array(half.columns * half.rows)];
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      if (Number.isNaN(heights[at])) continue;
      const to = (row >> 1) * half.columns + (column >> 1);
      sums[to] += heights[at];
      counts[to]++;
    }
  }
  for (let at = 0; at < sums.length; at++) sums[at] /= counts[at];
  return { ...half, heights: sums };
}

/** The height of a halved grid, at a sample of the whole one. */
function doubledAt({ columns, rows, heights }: Grid, column: number, row: number): number {
  const ownColumn = column >> 1;
  const nextColumn = clamp(ownColumn + (column & 1 ? 1 : -1), 0, columns - 1);
  const ownRow = (row >> 1) * columns;
  const nextRow = clamp((row >> 1) + (row & 1 ? 1 : -1), 0, rows - 1) * columns;
  const beside = heights[ownRow + nextColumn] + heights[nextRow + ownColumn];
  return (9 * heights[ownRow + ownColumn] + 3 * beside + heights[nextRow + nextColumn]) / 16;
}

/**
 * Fills holes, and smooths away the terraces that rounding to a `quantum` leaves. Of a Laplacian pyramid's bands, it
 * drops what is too faint to be more than rounding, and what is missing. The grid must have some heights.
 */
export function mended(grid: Grid, quantum: number): Grid {
  const { columns, rows, heights } = grid;
  if (heights.length === 1) return grid;
  const half = halved(grid);
  const smooth = mended(half, quantum);
  const raw = {
    ...half,
    heights: half.heights.map((height, at) => (Number.isNaN(height) ? smooth.heights[at] : height)),
  };
  const result = new Float32Array(heights.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      const band = heights[at] - doubledAt(raw, column, row) || 0;
      const kept = quantum > 0 ? smoothstep(0.6 * quantum, 1.4 * quantum, Math.abs(band)) : 1;
      result[at] = doubledAt(smooth, column, row) + kept * band;
    }
  }
  return { columns, rows, heights: result };
}

/** The least and the mean difference between neighbours that differ, and the lowest and highest heights. */
export function surveyGrid({ columns, heights }: Grid): {
  least: number;
  mean: number;
  lowest: number;
  highest: number;
} {
  let [least, lowest, highest] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  let [sum, count] = [0, 0];
  for (let at = 0; at < heights.length; at++) {
    if (heights[at] < lowest) lowest = heights[at];
    if (heights[at] > highest) highest = heights[at];
    const across = at % columns > 0 ? Math.abs(heights[at] - heights[at - 1]) : 0;
    const difference = Math.max(across, at >= columns ? Math.abs(heights[at] - heights[at - columns]) : 0);
    if (!(difference > 0)) continue;
    least = Math.min(least, difference);
    sum += difference;
    count++;
  }
  return { least, mean: sum / (count || 1), lowest, highest };
}

/** A part of a grid. Beyond the grid's edge, the edge is repeated. */
export function cut({ columns, rows, heights }: Grid, left: number, top: number, width: number, height: number) {
  const part = new Float32Array(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    const first = clamp(top + row, 0, rows - 1) * columns;
    for (let column = 0; column < width; column++) part[at++] = heights[first + clamp(left + column, 0, columns - 1)];
  }
  return part;
}
