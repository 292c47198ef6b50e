import type { Texture, WebglGraphicsDevice } from 'playcanvas';
import type { Graphics } from '../../../engine/graphics';
import { createWordTexture, writeWordRows } from '../../../engine/textures';
import { type Horizon, RAYS, RINGS } from '../../terrain/sim';

/** The horizon of hills and woods for horizon.glsl, so that far plants can be judged one by one at no cost to the page. */
export class HorizonMap {
  private readonly slopes = new Float32Array(4 * RAYS * RINGS).fill(Number.NEGATIVE_INFINITY);
  private readonly words = new Uint32Array(this.slopes.buffer);
  private readonly eye = new Float32Array(4);
  private readonly texture: Texture;

  constructor(private readonly graphics: Graphics) {
    this.texture = createWordTexture(graphics.device, 'horizon', RINGS, RAYS, this.words);
    graphics.setUniform('uHorizon', this.texture);
  }

  show(horizon: Horizon): void {
    const { graphics, eye } = this;
    const { origin } = graphics.stage.view;
    horizon.writeEroded(this.slopes);
    writeWordRows(graphics.device as WebglGraphicsDevice, this.texture, 0, this.words);
    eye[0] = horizon.eye.x - origin.x;
    eye[1] = horizon.eye.y + horizon.headroomMetres;
    eye[2] = horizon.eye.z - origin.z;
    eye[3] = horizon.headroomMetres;
    graphics.setUniform('uHorizonEye', eye);
  }

  destroy(): void {
    this.graphics.release('uHorizon', this.texture);
  }
}
