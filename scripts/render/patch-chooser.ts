import type { ChunkStream } from '../world/chunk-stream';
import { LandPatches, type QuarterVisitor } from '../world/land-patches';
import type { Graphics } from './graphics';
import type { Turn } from './turns';
import { ViewWatch } from './view-watch';

/** Hands `visit` the quarters of the land's patches that are in view, whenever those may have changed. */
export class PatchChooser {
  private readonly patches: LandPatches;
  private readonly watch: ViewWatch;
  private ceiling = Number.POSITIVE_INFINITY;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    turn: Turn,
    visit: QuarterVisitor,
  ) {
    this.watch = new ViewWatch(graphics, turn);
    this.patches = new LandPatches(chunks.ground, this.watch.cone, chunks.horizon, visit);
  }

  /** Call once a frame. Returns whether it chose afresh. Patches wholly above `ceiling` are left out. */
  choose(ceiling = Number.POSITIVE_INFINITY): boolean {
    if (ceiling !== this.ceiling) this.forget();
    this.ceiling = ceiling;
    const { graphics, watch } = this;
    const { horizon } = this.chunks;
    if (!watch.isDue(horizon.surveys)) return false;
    horizon.follow(watch.cone);
    this.patches.choose(graphics.stage.quality, ceiling, Number.isFinite(ceiling) && graphics.has('LAND_FEATURES'));
    return true;
  }

  /** Makes the next call choose. */
  forget(): void {
    this.watch.forget();
  }
}
