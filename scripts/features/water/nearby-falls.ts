import { length2 } from '../../core/math/scalar';
import type { Point } from '../../core/math/vector';
import type { ChunkStream } from '../terrain';
import type { Waterfall } from '../terrain/sim';

/** The workers are asked again after this much travel. */
export const FALL_SURVEY_METRES = 100;

/** Keeps a list of the waterfalls round the eye. Their sight and their sound share it. */
class NearbyFalls {
  private falls: readonly Waterfall[] = [];
  private land: unknown = null;
  private x = 0;
  private z = 0;
  private awaited = false;

  around(chunks: ChunkStream, { x, z }: Point): readonly Waterfall[] {
    const { land } = chunks.recipe;
    if (this.awaited || (land === this.land && length2(x - this.x, z - this.z) < FALL_SURVEY_METRES)) return this.falls;
    [this.land, this.x, this.z, this.awaited] = [land, x, z, true];
    chunks.workers.run({ kind: 'waterfalls', x, z }, (falls) => {
      [this.falls, this.awaited] = [falls, false];
    });
    return this.falls;
  }
}

const lists = new WeakMap<ChunkStream, NearbyFalls>();

/** It is the same array until the workers have found others. */
export function fallsAround(chunks: ChunkStream, eye: Point): readonly Waterfall[] {
  if (!lists.has(chunks)) lists.set(chunks, new NearbyFalls());
  return (lists.get(chunks) as NearbyFalls).around(chunks, eye);
}
