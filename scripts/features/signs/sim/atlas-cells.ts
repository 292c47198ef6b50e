export const ATLAS_TEXELS = 2048;
export const LARGEST_CELL = { width: 1024, height: 512 };
/** From the largest down, how many rows of cells there are of each size. Each size is half as wide as the last. */
const ROWS = [2, 2, 2, 2, 4];
/** A face counts as this much larger for each size that it has gained, so that two do not keep changing places. */
const LOYALTY = 1.2;

export interface Cell {
  /** 0 is the largest. */
  readonly level: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Face {
  /** How large it looks from where the player is. */
  prominence: number;
  cell?: Cell;
}

const standing = ({ prominence, cell }: Face): number => prominence * LOYALTY ** -(cell?.level ?? ROWS.length);

/**
 * Shares one texture among any number of signs: the larger one looks, the larger its cell. One cell of each size is
 * kept spare, so that a face shows its old picture until the new one is whole.
 */
export class AtlasCells {
  private readonly free: Cell[][] = [];
  /** By a face's rank, the level that it should have. */
  private readonly levels: number[] = [];

  constructor() {
    let top = 0;
    for (const [level, rows] of ROWS.entries()) {
      const [width, height] = [LARGEST_CELL.width >> level, LARGEST_CELL.height >> level];
      const cells: Cell[] = [];
      for (let row = 0; row < rows; row++, top += height)
        for (let left = 0; left < ATLAS_TEXELS; left += width) cells.unshift({ level, left, top, width, height });
      this.free.push(cells);
      this.levels.push(...cells.slice(1).map(() => level));
    }
  }

  /** Sorts the faces, and takes a cell for the first that should move. Paint it, and then `settle` the face there. */
  nextMove<Kind extends Face>(faces: Kind[]): { face: Kind; cell: Cell } | undefined {
    const { levels, free } = this;
    faces.sort((a, b) => standing(b) - standing(a));
    for (let rank = levels.length; rank < faces.length; rank++) this.settle(faces[rank], undefined);
    for (let rank = 0; rank < faces.length && rank < levels.length; rank++) {
      const cell = faces[rank].cell?.level === levels[rank] ? undefined : free[levels[rank]].pop();
      if (cell) return { face: faces[rank], cell };
    }
    return undefined;
  }

  settle(face: Face, cell: Cell | undefined): void {
    if (face.cell) this.giveBack(face.cell);
    face.cell = cell;
  }

  giveBack(cell: Cell): void {
    this.free[cell.level].push(cell);
  }
}
