import { decodeTile, type HeldHeightmap, putTile, tileFile } from '../../../core/heightmap';
import { length2 } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';
import { discsOf, footprintOf } from '../sim/footprint';
import { tileMetres } from '../sim/ground-tile';
import { Pyramid } from '../sim/heightmap/pyramid';
import { groundLevelsFor, heldMetres } from '../sim/land-reach';

const AT_ONCE = 6;
const RESURVEY_METRES = 16;
/** The grass reads the flow of water this far from a ground tile, and the tiles that have it lie within this of the eye. */
const FLOW_METRES = 200;
const DETAILED_METRES = 570;
/** As multiples of the distance at which a tile is needed: where it is fetched, and where it is let go. */
const LEAD = { fetch: 1.15, keep: 1.4 };
/** A tile that has not come in this time is done without, and asked for again as long after. */
const PATIENCE_MS = 10_000;

export interface TileListener {
  /** A tile has come, or with no `heights` it has gone. */
  pass(key: number, heights: Float32Array | undefined): void;
  /** What has been worked out from the heights so far may be wrong. With `drawn`, so may the land that is on show. */
  renew(drawn: boolean): void;
}

/** Keeps at hand the tiles of a heightmap that the land round the player is made from, and no others. */
export class HeightTiles {
  /** No land may be made yet, for want of a tile. */
  lacking = true;
  private readonly here = new Set<number>();
  private readonly asked = new Set<number>();
  /** When each that failed may be asked for again. */
  private readonly failed = new Map<number, number>();
  private needed = new Set<number>();
  private wanted: number[] = [];
  private kept = new Set<number>();
  /** Those under routed rivers, each of which is fitted to the land all along it. */
  private underRivers = new Set<number>();
  private surveyed: { land: LandSettings; x: number; z: number; plantMetres: number } | null = null;
  private renewal: 'none' | 'answers' | 'drawn' = 'answers';
  private stopped = false;

  /** `read` gives a tile's file, unzipped. */
  constructor(
    readonly held: HeldHeightmap,
    private readonly read: (file: string) => Promise<Uint8Array>,
    private readonly listener: TileListener,
  ) {}

  /** `plantMetres` is how far off plants are placed. */
  follow(land: LandSettings, x: number, z: number, plantMetres: number, nowMs: number): void {
    const last = this.surveyed;
    const same = last?.land === land && last.plantMetres === plantMetres;
    if (!same || length2(x - last.x, z - last.z) > RESURVEY_METRES) this.survey({ land, x, z, plantMetres });
    if (this.wanted.length > 0) this.fetchWanted(nowMs);
    if (this.lacking || this.renewal === 'none') return;
    const drawn = this.renewal === 'drawn';
    if (drawn && this.asked.size > 0) return;
    this.renewal = 'none';
    this.listener.renew(drawn);
  }

  destroy(): void {
    this.stopped = true;
  }

  private survey(from: NonNullable<HeightTiles['surveyed']>): void {
    const { land, x, z, plantMetres } = from;
    const pyramid = new Pyramid(this.held, land.heightmap);
    const levels = groundLevelsFor(land.reach);
    const fringe = 4 * pyramid.pixelMetres(pyramid.topLevel);
    const finest = pyramid.levelFor(0);
    if (land !== this.surveyed?.land) {
      const discs = land.edits.filter(({ kind }) => kind === 'river').flatMap((edit) => discsOf(footprintOf(edit)));
      const keys = discs.flatMap((disc) => [...pyramid.tilesNear(disc.x, disc.z, 2 * disc.radius + fringe, finest)]);
      this.underRivers = new Set(keys);
    }
    const within = (lead: number): Set<number> => {
      const near = (metres: number, level: number): number[] => [
        ...pyramid.tilesNear(x, z, lead * (metres + RESURVEY_METRES), level),
      ];
      const forGround = Array.from({ length: levels }, (_, level) =>
        near(heldMetres(level, levels, land.reach) + 1.5 * tileMetres(level), pyramid.levelFor(1 << level)),
      );
      const forPlants = near(Math.max(DETAILED_METRES, plantMetres) + FLOW_METRES, finest);
      return new Set([...forGround.flat(), ...forPlants, ...this.underRivers]);
    };
    this.surveyed = from;
    this.needed = within(1);
    this.kept = within(LEAD.keep);
    this.wanted = [...new Set([...this.needed, ...within(LEAD.fetch)])].filter((key) => !this.here.has(key));
    for (const key of this.here) if (!this.kept.has(key)) this.put(key, undefined);
    for (const key of this.failed.keys()) if (!this.kept.has(key)) this.failed.delete(key);
    this.lacking = false;
  }

  private fetchWanted(nowMs: number): void {
    const { here, asked, failed } = this;
    if (this.wanted.some((key) => here.has(key))) this.wanted = this.wanted.filter((key) => !here.has(key));
    this.lacking = this.wanted.some((key) => this.needed.has(key) && !failed.has(key));
    for (const key of this.wanted) {
      if (asked.size >= AT_ONCE) return;
      if (!asked.has(key) && nowMs >= (failed.get(key) ?? 0)) void this.fetch(key, nowMs);
    }
  }

  private async fetch(key: number, nowMs: number): Promise<void> {
    const { held, asked, failed } = this;
    const giveUp = (): void => {
      if (asked.delete(key)) failed.set(key, nowMs + 2 * PATIENCE_MS);
    };
    const timer = setTimeout(giveUp, PATIENCE_MS);
    asked.add(key);
    const bytes = await this.read(tileFile(held.revision, key)).catch(giveUp);
    clearTimeout(timer);
    if (!bytes || this.stopped) return;
    asked.delete(key);
    if (failed.delete(key)) this.renewal = 'drawn';
    else if (this.underRivers.has(key) && this.renewal === 'none') this.renewal = 'answers';
    if (this.kept.has(key)) this.put(key, decodeTile(held.asset, key, bytes));
    // While the scene loads, frames are too far apart to wait for.
    this.fetchWanted(nowMs);
  }

  private put(key: number, heights: Float32Array | undefined): void {
    putTile(this.held, key, heights);
    if (heights) this.here.add(key);
    else this.here.delete(key);
    this.listener.pass(key, heights);
  }
}
