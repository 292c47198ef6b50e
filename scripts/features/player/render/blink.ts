import type { CameraComponent, EventHandle } from 'playcanvas';
import { smoothstep } from '../../../core/math/scalar';
import type { Graphics } from '../../../engine/graphics';
import { culledOpaqueDraws } from '../../../engine/internals/draws';
import { ROUND_FRAMES } from '../../../engine/time-slice';
import { Vignette } from './vignette';

/**
 * Blacks a headset's view out for one round of turns, and fades it in. A new place is then chosen for a part at a time,
 * in the time that drawing it would have taken.
 */
export class Blink {
  private readonly lid: Vignette;
  private readonly culled: EventHandle;
  private shutFrames = 0;
  private opened = 1;

  constructor(private readonly graphics: Graphics) {
    this.lid = new Vignette(graphics);
    this.culled = graphics.app.scene.on('postcull', this.dropWorld, this);
  }

  shut(): void {
    this.shutFrames = ROUND_FRAMES;
    this.opened = 0;
  }

  /** `share` is how much of the fade passes in this frame. */
  update(share: number): void {
    this.graphics.blackedOut = this.shutFrames > 0;
    if (this.shutFrames > 0) this.shutFrames--;
    else this.opened = Math.min(1, this.opened + share);
    this.lid.visible = false;
    if (this.opened < 1) this.lid.show(0, 0, 1 - smoothstep(0, 1, this.opened));
  }

  open(): void {
    this.shutFrames = 0;
    this.update(1);
  }

  destroy(): void {
    this.open();
    this.culled.off();
    this.lid.destroy();
  }

  /** Keeps the lid, and what is drawn over it. `viewer` is null for the shadow map. */
  private dropWorld(viewer: CameraComponent | null): void {
    if (!viewer || !this.graphics.blackedOut) return;
    const opaque = culledOpaqueDraws(this.graphics.layer, viewer);
    let kept = 0;
    for (const instance of opaque) if (instance.drawOrder >= this.lid.instance.drawOrder) opaque[kept++] = instance;
    opaque.length = kept;
  }
}
