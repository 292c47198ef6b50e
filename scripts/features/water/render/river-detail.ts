import { FILTER_LINEAR, type Material, PIXELFORMAT_R8, Texture } from 'playcanvas';
import type { Ground } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import type { Graphics } from '../../../engine/graphics';
import { TimeSlice } from '../../../engine/time-slice';
import type { ChunkStream } from '../../terrain';
import { fallsAround } from '../nearby-falls';
import { STONE_WAKE_TEXELS, StoneWakes } from '../sim/stone-wakes';
import { Waterfalls } from './waterfalls';

const RIVER_SLICE = new TimeSlice(7);
/** The shader fades the wakes out by this far inside their map's edge, and a little more. */
const REPAINT_METRES = 4;

/** What only a land with rivers draws: the wakes of stones, and waterfalls. */
export class RiverDetail {
  private readonly wakes = new StoneWakes();
  private readonly wakeMap: Texture;
  private readonly falls: Waterfalls;
  private ground: Ground | null = null;
  private plantRevision = -1;
  private x = 0;
  private z = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
    surface: Material,
  ) {
    this.wakeMap = new Texture(graphics.device, {
      name: 'stone wakes',
      width: STONE_WAKE_TEXELS,
      height: STONE_WAKE_TEXELS,
      format: PIXELFORMAT_R8,
      mipmaps: false,
      minFilter: FILTER_LINEAR,
      levels: [this.wakes.texels],
    });
    surface.setParameter('uStoneWakes', this.wakeMap);
    this.falls = new Waterfalls(graphics);
  }

  update(): void {
    const { graphics, chunks } = this;
    const { ground, view, loading } = graphics.stage;
    const { x, z } = view.eye;
    this.falls.update(fallsAround(chunks, view.eye));
    if (loading.finished && !RIVER_SLICE.isDue(graphics.app)) return;
    const changed = ground !== this.ground || chunks.plantRevision !== this.plantRevision;
    if (!changed && length2(x - this.x, z - this.z) < REPAINT_METRES) return;
    [this.ground, this.plantRevision, this.x, this.z] = [ground, chunks.plantRevision, x, z];
    if (this.wakes.paint(ground, x, z)) this.wakeMap.upload();
  }

  destroy(): void {
    this.wakeMap.destroy();
    this.falls.destroy();
  }
}
