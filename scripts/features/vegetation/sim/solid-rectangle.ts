const CELL_PIXELS = 8;
/** Drawn whole, a cell that is this full looks much as it did. */
const SOLID_SHARE = 0.88;

function isSolid(pixels: Uint8Array, width: number, column: number, row: number): boolean {
  let sum = 0;
  for (let y = row * CELL_PIXELS; y < (row + 1) * CELL_PIXELS; y++) {
    for (let x = column * CELL_PIXELS; x < (column + 1) * CELL_PIXELS; x++) sum += pixels[4 * (y * width + x) + 3];
  }
  return sum >= SOLID_SHARE * 255 * CELL_PIXELS ** 2;
}

/** The largest all but solid rectangle of a cut-out picture: its left, right, bottom and top, as shares of the picture. */
export function solidRectangle(pixels: Uint8Array, width: number, height: number): number[] {
  const [columns, rows] = [width / CELL_PIXELS, height / CELL_PIXELS];
  // How many solid cells each column has, from this row down.
  const runs = new Array<number>(columns).fill(0);
  let best = { cells: 0, edges: [0, 0, 0, 0] };
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      runs[column] = isSolid(pixels, width, column, row) ? runs[column] + 1 : 0;
    for (let left = 0; left < columns; left++) {
      for (let right = left, tall = rows; right < columns && runs[right] > 0; right++) {
        tall = Math.min(tall, runs[right]);
        const cells = tall * (right + 1 - left);
        if (cells <= best.cells) continue;
        best = { cells, edges: [left / columns, (right + 1) / columns, (row + 1 - tall) / rows, (row + 1) / rows] };
      }
    }
  }
  return best.edges;
}
