import type { Assets } from '../../core/assets';
import type { HeldHeightmap } from '../../core/heightmap';
import { length2 } from '../../core/math/scalar';
import type { Point } from '../../core/math/vector';
import { readSiteFile } from '../../engine/page/site-files';
import { gunzip, SITE_ASSETS } from '../../scene/site-assets';
import type { LandSettings } from './land-attributes';
import type { ChunkStream } from './streaming/chunk-stream';
import { HeightTiles } from './streaming/height-tiles';

/** The finest tiles come long before this, so what stands on them is put right while it is still far off. */
const RESTAND_METRES = 350;
/** The service worker learns from the browser's list of requests which tiles a first visit has seen. */
const LISTED_REQUESTS = 4000;

/** What a heightmap's new tiles call for: nothing, a new `stage.ground` for things to stand on, or new settings too. */
export type Renewal = 'none' | 'ground' | 'land';

/** Fetches a heightmap's tiles as the eye moves, and shares them with the workers. */
export class HeightmapFeed {
  readonly held: HeldHeightmap;
  private readonly tiles: HeightTiles;
  private readonly stood = { x: 0, z: 0, changes: 0 };
  private chunks: ChunkStream | null = null;
  private renewal: Renewal = 'none';

  constructor(loaded: NonNullable<Assets['heightmap']>) {
    performance.setResourceTimingBufferSize?.(LISTED_REQUESTS);
    this.held = { ...loaded, tiles: new Map(), changes: 0 };
    const read = async (file: string): Promise<Uint8Array> =>
      new Uint8Array(await gunzip(new Response((await readSiteFile(`${SITE_ASSETS}/${file}`)).bytes as BodyInit)));
    this.tiles = new HeightTiles(this.held, read, {
      pass: (key, heights) => void this.chunks?.workers.runOnAll({ kind: 'heights', key, heights }),
      renew: (drawn) => {
        this.renewal = 'land';
        if (drawn) this.chunks?.markAllStale();
      },
    });
  }

  /** Holds `chunks` back while any tile is lacking that it would need. */
  follow(land: LandSettings, { x, z }: Pick<Point, 'x' | 'z'>, chunks: ChunkStream): Renewal {
    const { tiles, stood, held } = this;
    this.chunks = chunks;
    this.renewal = 'none';
    tiles.follow(land, x, z, chunks.farPlants.reach + 1.5 * chunks.farPlants.metres, performance.now());
    chunks.paused = tiles.lacking;
    const moved = stood.changes !== held.changes && length2(x - stood.x, z - stood.z) > RESTAND_METRES;
    if (this.renewal === 'none' && moved && !tiles.lacking) this.renewal = 'ground';
    if (this.renewal !== 'none') Object.assign(stood, { x, z, changes: held.changes });
    return this.renewal;
  }

  destroy(): void {
    this.tiles.destroy();
    if (this.chunks) this.chunks.paused = false;
  }
}
