import { Drawable } from '../../../engine/drawable';
import { writePoint } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { createRibbons } from '../../../engine/ribbons';

/** A ring of triangles round the edge of the view. The clear middle has none, so it costs nothing to fill. */
export class Vignette extends Drawable {
  private readonly axes = new Float32Array(8);
  private readonly forward = this.axes.subarray(0, 4);
  private readonly up = this.axes.subarray(4);

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'vignette', blend: 'over', twoSided: true });
    material.depthTest = false;
    // Over the world, and under what the player has to read.
    super(graphics, createRibbons(graphics.device, 2, 48), material, RENDER_QUEUE.overlay - 1);
    material.setParameter('uVignette[0]', this.axes);
    material.setParameter('uVignetteOpacity', 0);
    this.visible = false;
  }

  /** The angles are from the middle of the view. */
  show(clearRadians: number, darkRadians: number, opacity: number): void {
    const { view } = this.graphics.stage;
    writePoint(this.forward, view.forward);
    writePoint(this.up, view.up);
    this.forward[3] = clearRadians;
    this.up[3] = darkRadians;
    this.material.setParameter('uVignetteOpacity', opacity);
    this.visible = true;
  }
}
