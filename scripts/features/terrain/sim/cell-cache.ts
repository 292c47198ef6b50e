/**
 * Remembers what was made for the cells of an endless grid. A cell's slot is its place in a window that wraps round, so
 * memory is bounded and a look-up allocates nothing. What is forgotten is made again, and must come out the same.
 */
export class CellCache<Value> {
  private readonly columns: Float64Array;
  private readonly rows: Float64Array;
  private readonly values: Value[];

  /** `side` is a power of two. */
  constructor(
    private readonly side: number,
    private readonly make: (column: number, row: number) => Value,
  ) {
    this.columns = new Float64Array(side * side).fill(Number.NaN);
    this.rows = new Float64Array(side * side);
    this.values = new Array(side * side);
  }

  get(column: number, row: number): Value {
    const slot = (row & (this.side - 1)) * this.side + (column & (this.side - 1));
    if (this.columns[slot] !== column || this.rows[slot] !== row) {
      this.values[slot] = this.make(column, row);
      this.columns[slot] = column;
      this.rows[slot] = row;
    }
    return this.values[slot];
  }
}
