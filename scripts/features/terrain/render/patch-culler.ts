import type { Graphics } from '../../../engine/graphics';
import type { TimeSlice } from '../../../engine/time-slice';
import { LandPatches, type QuarterVisitor } from '../sim/land-patches';
import type { ChunkStream } from '../streaming/chunk-stream';
import { CullInvalidation } from './cull-invalidation';

/** Hands `visit` the quarters of the land's patches that are in view, whenever those may have changed. */
export class PatchCuller {
  private readonly patches: LandPatches;
  private readonly invalidation: CullInvalidation;
  private ceiling = Number.POSITIVE_INFINITY;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    slice: TimeSlice,
    visit: QuarterVisitor,
  ) {
    this.invalidation = new CullInvalidation(graphics, slice);
    this.patches = new LandPatches(chunks, this.invalidation.frustum, chunks.horizon, visit);
  }

  /** Call once a frame. Returns whether it chose afresh. Patches wholly above `ceiling` are left out. */
  cull(ceiling = Number.POSITIVE_INFINITY): boolean {
    if (ceiling !== this.ceiling) this.forget();
    this.ceiling = ceiling;
    const { graphics, invalidation } = this;
    const { horizon } = this.chunks;
    if (!invalidation.isDue(horizon.surveys)) return false;
    horizon.follow(invalidation.frustum);
    this.patches.cull(graphics.stage.quality, ceiling, Number.isFinite(ceiling) && graphics.has('INLAND_WATER'));
    return true;
  }

  /** Makes the next call cull. */
  forget(): void {
    this.invalidation.forget();
  }
}
