import { wrap } from '../../../core/math/scalar';
import type { Graphics } from '../../../engine/graphics';
import { camerasOf } from '../../../engine/internals/draws';
import { tileMetres, WINDOW_TILES } from '../sim/ground-tile';
import type { ChunkStream } from '../streaming/chunk-stream';
import { RangeShade } from './range-shade';

/**
 * The sky and the stars stand a few steps of depth inside the far clip. Those steps are kilometres long out there, so
 * the clip must lie this many times farther than the land. That takes no precision from what is near.
 */
const CLIP_REACHES = 4;

/** What land needs once it reaches past the lowlands': longer shaders, its ranges' shadows, and a camera that sees it. */
export class FarLand {
  private readonly shade: RangeShade;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    graphics.setFeature('FAR_LAND', true);
    this.shade = new RangeShade(graphics, chunks);
  }

  update(): void {
    const { frame, stage } = this.graphics;
    const widest = WINDOW_TILES * tileMetres(this.chunks.ground.length - 1);
    frame.uWideOrigin[0] = wrap(stage.view.origin.x, widest);
    frame.uWideOrigin[1] = wrap(stage.view.origin.z, widest);
    const wanted = CLIP_REACHES * this.chunks.reachMetres;
    // A headset reports its clip roughly.
    for (const camera of camerasOf(this.graphics.layer)) if (camera.farClip < 0.8 * wanted) camera.farClip = wanted;
    this.shade.update();
  }

  destroy(): void {
    this.graphics.setFeature('FAR_LAND', false);
    this.shade.destroy();
  }
}
