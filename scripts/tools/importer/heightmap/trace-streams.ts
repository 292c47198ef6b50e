import FlatQueue from 'flatqueue';
import { STREAM_POINT } from '../../../core/heightmap';
import { saturate } from '../../../core/math/scalar';
import type { Grid } from './grid';

/** Water is routed between cells, of which there are no more than this along a side. */
const MOST_CELLS = 1025;
/** A stream begins where this share of the map drains together, and this many cells. */
const SPRING = { share: 1 / 400, cells: 24 };
/** On level ground the cells that were reached first go first, so water takes the shortest way off it. */
const TIE_BREAK = 1e-14;
const NOWHERE = -1;

/** For each cell, the place in the grid of its lowest sample. A stream through those keeps to its valley's floor. */
function lowestIn({ columns, rows, heights }: Grid, size: number, across: number): Int32Array {
  const lowest = new Int32Array(across * Math.ceil(rows / size)).fill(NOWHERE);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, at++) {
      const cell = Math.floor(row / size) * across + Math.floor(column / size);
      if (lowest[cell] === NOWHERE || heights[at] < heights[lowest[cell]]) lowest[cell] = at;
    }
  }
  return lowest;
}

/** Priority flood: from the edge inwards, always by the lowest cell reached. Each drains to the one that reached it. */
function flood(heights: Float32Array, across: number): { below: Int32Array; order: Int32Array } {
  const down = heights.length / across;
  const [below, order] = [new Int32Array(heights.length).fill(NOWHERE), new Int32Array(heights.length)];
  const reached = new Uint8Array(heights.length);
  const queue = new FlatQueue<number>();
  let count = 0;
  const reach = (cell: number, from: number): void => {
    if (reached[cell]) return;
    reached[cell] = 1;
    below[cell] = from;
    queue.push(cell, heights[cell] + TIE_BREAK * count++);
  };
  for (let cell = 0; cell < heights.length; cell++) {
    if (cell < across || cell >= heights.length - across || (cell + 1) % across < 2) reach(cell, NOWHERE);
  }
  for (let done = 0; done < order.length; done++) {
    const cell = queue.pop() as number;
    const [column, row] = [cell % across, Math.floor(cell / across)];
    order[done] = cell;
    for (let y = Math.max(0, row - 1); y <= Math.min(down - 1, row + 1); y++) {
      for (let x = Math.max(0, column - 1); x <= Math.min(across - 1, column + 1); x++) reach(y * across + x, cell);
    }
  }
  return { below, order };
}

/** The streams of a grid whose heights are from 0 to 1, as `HeightmapAsset` holds them. */
export function traceStreams(grid: Grid): Uint16Array[] {
  const size = Math.ceil(Math.max(grid.columns, grid.rows) / MOST_CELLS);
  const across = Math.ceil(grid.columns / size);
  const lowest = lowestIn(grid, size, across);
  const heights = new Float32Array(lowest.length).map((_, cell) => grid.heights[lowest[cell]]);
  const { below, order } = flood(heights, across);
  const catchments = new Int32Array(order.length).fill(1);
  const greatestAbove = new Int32Array(order.length).fill(NOWHERE);
  for (const cell of order.reverse()) {
    const next = below[cell];
    if (next === NOWHERE) continue;
    catchments[next] += catchments[cell];
    if (!(catchments[greatestAbove[next]] >= catchments[cell])) greatestAbove[next] = cell;
  }
  const isStream = (cell: number): boolean => catchments[cell] >= Math.max(SPRING.cells, SPRING.share * order.length);
  const pointAt = (cell: number, drained: number): number[] => [
    lowest[cell] % grid.columns,
    Math.floor(lowest[cell] / grid.columns),
    STREAM_POINT.most * saturate(heights[cell]),
    STREAM_POINT.most * Math.sqrt(catchments[drained] / order.length),
  ];
  const mouths = order.filter((cell) => isStream(cell) && greatestAbove[below[cell]] !== cell);
  return Array.from(
    mouths.sort((a, b) => catchments[b] - catchments[a]),
    (mouth) => {
      const points = below[mouth] === NOWHERE ? [] : [pointAt(below[mouth], mouth)];
      for (let cell = mouth; isStream(cell); cell = greatestAbove[cell]) points.push(pointAt(cell, cell));
      return Uint16Array.from(points.reverse().flat());
    },
  );
}
