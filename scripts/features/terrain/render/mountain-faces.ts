import type { Texture } from 'playcanvas';
import type { Graphics } from '../../../engine/graphics';
import { createPixelTexture } from '../../../engine/textures';
import { FACE_SIZE } from '../sim/mountain-face';
import type { ChunkStream } from '../streaming/chunk-stream';

/** Gives the land's shaders their mountainsides. Land with no ranges neither paints nor draws them. */
export class MountainFaces {
  private asked = false;
  private texture: Texture | null = null;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    this.update();
  }

  get awaited(): boolean {
    return this.asked && !this.texture;
  }

  update(): void {
    const { graphics, chunks } = this;
    const wanted = chunks.recipe.land.ranges.height > 0;
    graphics.setFeature('MOUNTAINS', wanted);
    if (this.asked || !wanted) return;
    this.asked = true;
    chunks.workers.runAside({ kind: 'mountainFace' }, (pixels) => {
      this.texture = createPixelTexture(graphics.device, 'mountain face', FACE_SIZE, pixels);
      graphics.setUniform('uMountainFace', this.texture);
    });
  }

  destroy(): void {
    this.graphics.setFeature('MOUNTAINS', false);
    if (this.texture) this.graphics.release('uMountainFace', this.texture);
  }
}
