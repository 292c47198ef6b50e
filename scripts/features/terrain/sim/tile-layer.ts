import { length2 } from '../../../core/math/scalar';

export interface Slot<Tile> {
  /** The tile that the slot holds, counted in tiles from the world's origin. */
  x: number;
  z: number;
  tile: Tile | null;
  buffer: ArrayBuffer | null;
  /** The tile is still shown, but the recipe has changed under it. */
  stale: boolean;
  /** A worker is making this slot's next tile. */
  awaited: boolean;
}

export interface WantedTile {
  x: number;
  z: number;
  distance: number;
}

/**
 * The square tiles of one size that lie within reach of the player. Each tile has one slot in a window that wraps
 * round as the player moves, so memory is bounded and looking a tile up allocates nothing.
 */
export class TileLayer<Tile> {
  slots: Slot<Tile>[] = [];
  reach = 0;
  private across = 0;
  /** Rises whenever a slot changes. */
  revision = 0;
  /** How many tiles were in reach at the last survey, and how many of those were missing or stale. */
  needed = 1;
  lacking = 1;

  constructor(
    readonly metres: number,
    reach: number,
  ) {
    this.setReach(reach);
  }

  /** The window only ever grows, and keeps its tiles when it does. */
  setReach(reach: number): void {
    const across = Math.ceil((2 * reach) / this.metres) + 1;
    this.reach = reach;
    if (across <= this.across) return;
    const filled = this.slots.filter((slot) => slot.tile);
    this.across = across;
    this.clear();
    for (const slot of filled) Object.assign(this.slotFor(slot.x, slot.z), slot, { awaited: false });
  }

  clear(): void {
    const empty = { x: Number.NaN, z: Number.NaN, tile: null, buffer: null, stale: false, awaited: false };
    this.slots = Array.from({ length: this.across ** 2 }, () => ({ ...empty }));
    this.revision++;
  }

  /** Has the tiles that come within `radius` of a world position made again. */
  markStale(x: number, z: number, radius: number): void {
    for (const slot of this.slots) if (this.distanceTo(slot.x, slot.z, x, z) < radius) slot.stale = true;
  }

  slotFor(x: number, z: number): Slot<Tile> {
    const { across } = this;
    // A remainder can be −0, which would take the arithmetic out of whole numbers.
    return this.slots[((((z % across) | 0) + across) % across) * across + ((((x % across) | 0) + across) % across)];
  }

  get(x: number, z: number): Tile | null {
    const slot = this.slotFor(x, z);
    return slot.x === x && slot.z === z ? slot.tile : null;
  }

  /** From a world position to the nearest point of a tile. */
  distanceTo(x: number, z: number, fromX: number, fromZ: number): number {
    const half = this.metres / 2;
    const gapX = Math.abs(x * this.metres + half - fromX) - half;
    const gapZ = Math.abs(z * this.metres + half - fromZ) - half;
    return length2(Math.max(0, gapX), Math.max(0, gapZ));
  }

  /** Counts the tiles in reach of a position, and writes to `wanted` the nearest that nobody is making yet. */
  survey(fromX: number, fromZ: number, wanted: WantedTile): void {
    const { metres, reach } = this;
    this.needed = 0;
    this.lacking = 0;
    wanted.distance = Number.POSITIVE_INFINITY;
    for (let z = Math.floor((fromZ - reach) / metres); z * metres < fromZ + reach; z++) {
      for (let x = Math.floor((fromX - reach) / metres); x * metres < fromX + reach; x++) {
        const distance = this.distanceTo(x, z, fromX, fromZ);
        if (distance >= reach) continue;
        this.needed++;
        const slot = this.slotFor(x, z);
        if (slot.x === x && slot.z === z && !slot.stale) continue;
        this.lacking++;
        if (slot.awaited || distance >= wanted.distance) continue;
        wanted.x = x;
        wanted.z = z;
        wanted.distance = distance;
      }
    }
  }

  /** Fills a slot, and returns the buffer that it held before. */
  put(x: number, z: number, tile: Tile, buffer: ArrayBuffer, stale: boolean): ArrayBuffer | null {
    const slot = this.slotFor(x, z);
    const freed = slot.buffer;
    Object.assign(slot, { x, z, tile, buffer, stale });
    this.revision++;
    return freed;
  }
}
