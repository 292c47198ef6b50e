import type { Texture } from 'playcanvas';
import { createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { createPixelTexture } from '../../../engine/textures';
import { paintMoonFace } from '../sim/moon-face';
import type { SkyState } from '../sim/sky-state';

const FACE_SIZE = 128;

/** The moon: a sphere lit from where the sun really is, so its phase and tilt need no more than that. */
export class MoonDisc {
  private readonly drawable: Drawable;
  private readonly face: Texture;
  private readonly phase = new Float32Array(2);

  constructor(graphics: Graphics) {
    this.face = createPixelTexture(graphics.device, 'moon', FACE_SIZE, paintMoonFace(FACE_SIZE));
    const material = createMaterial({ shader: 'moon', blend: 'over', twoSided: true });
    material.setParameter('uMoonFace', this.face);
    material.setParameter('uMoonPhase', this.phase);
    this.drawable = new Drawable(graphics, createQuads(graphics.device), material, RENDER_QUEUE.sky + 12);
  }

  update(sky: SkyState, visible: boolean, earthshine: number): void {
    this.drawable.visible = visible;
    this.phase[0] = sky.moonIlluminated;
    // Seen from the moon, the Earth is full when the moon is new.
    this.phase[1] = earthshine * (1 - sky.moonIlluminated) ** 1.5;
  }

  destroy(): void {
    this.drawable.destroy();
    this.face.destroy();
  }
}
