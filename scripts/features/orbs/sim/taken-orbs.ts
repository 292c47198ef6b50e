import { wrap } from '../../../core/math/scalar';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** A region is this many cells a side, so that a cell in it is two digits. */
const REGION_CELLS = DIGITS.length;
const REGIONS_IN_A_ROW = 2 ** 26;
const MOST_REGIONS_HELD = 64;

export const CELLS_PATTERN = /^([\w-]{2})*$/;

/** A region's cells, one by one. */
export function cellsIn(cells = ''): string[] {
  return cells.match(/../g) ?? [];
}

/** Where regions are kept between visits. A region is named "column,row", and its cells are two digits each. */
export interface RegionShelf {
  read(region: string): string;
  write(region: string, cells: string): void;
}

function cellIn(column: number, row: number): number {
  return wrap(column, REGION_CELLS) * REGION_CELLS + wrap(row, REGION_CELLS);
}

function regionName(column: number, row: number): string {
  return `${Math.floor(column / REGION_CELLS)},${Math.floor(row / REGION_CELLS)}`;
}

function shelfInMemory(): RegionShelf {
  const regions = new Map<string, string>();
  return { read: (region) => regions.get(region) ?? '', write: (region, cells) => regions.set(region, cells) };
}

/** Which orbs have been collected. Only the regions near the player are ever read, so the total costs nothing. */
export class TakenOrbs {
  /** Rises whenever an answer of `has` may have changed. */
  revision = 0;
  private shelf = shelfInMemory();
  private readonly regions = new Map<number, Set<number>>();

  keepOn(shelf: RegionShelf): void {
    this.shelf = shelf;
    this.reread();
  }

  /** From now on, what is taken lasts for the visit, and the shelf is only read. */
  keepInMemory(): void {
    const [kept, fresh] = [this.shelf, shelfInMemory()];
    this.keepOn({ read: (region) => fresh.read(region) || kept.read(region), write: fresh.write });
  }

  /** Call this when something else has changed the shelf. */
  reread(): void {
    this.regions.clear();
    this.revision++;
  }

  has(column: number, row: number): boolean {
    const key = Math.floor(column / REGION_CELLS) * REGIONS_IN_A_ROW + Math.floor(row / REGION_CELLS);
    let cells = this.regions.get(key);
    if (!cells) {
      if (this.regions.size >= MOST_REGIONS_HELD) this.regions.clear();
      cells = new Set();
      const text = this.shelf.read(regionName(column, row));
      for (let at = 0; at < text.length; at += 2) {
        cells.add(cellIn(DIGITS.indexOf(text[at]), DIGITS.indexOf(text[at + 1])));
      }
      this.regions.set(key, cells);
    }
    return cells.has(cellIn(column, row));
  }

  /** Returns false if it had gone already. It goes by the shelf, where another tab may have got there first. */
  take(column: number, row: number): boolean {
    const region = regionName(column, row);
    const cell = DIGITS[wrap(column, REGION_CELLS)] + DIGITS[wrap(row, REGION_CELLS)];
    const cells = this.shelf.read(region);
    let at = cells.indexOf(cell);
    while (at % 2 === 1) at = cells.indexOf(cell, at + 1);
    if (at < 0) this.shelf.write(region, cells + cell);
    this.reread();
    return at < 0;
  }
}
