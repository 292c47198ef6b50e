import type { Settings } from '../../../core/attributes';
import { seededRandom } from '../../../core/math/random';
import { createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { Meteors, type meteorAttributes } from '../sim/meteors';

/** Draws the shooting star of the moment, and costs no draw between them. */
export class ShootingStars {
  private readonly meteors: Meteors;
  private readonly drawable: Drawable;
  private readonly path = new Float32Array(9);

  constructor(graphics: Graphics, settings: Settings<typeof meteorAttributes>) {
    this.meteors = new Meteors(settings, seededRandom(graphics.stage.sky.timeMs));
    const material = createMaterial({ shader: 'shooting-star', blend: 'add', twoSided: true });
    material.setParameter('uPath[0]', this.path);
    this.drawable = new Drawable(graphics, createQuads(graphics.device), material, RENDER_QUEUE.sky + 13);
  }

  update(dt: number, darkAndClear: boolean): void {
    const { meteors, path } = this;
    meteors.update(dt, darkAndClear);
    this.drawable.visible = meteors.brightness > 0;
    if (meteors.brightness === 0) return;
    path.set(meteors.start);
    path.set(meteors.heading, 3);
    path[6] = meteors.tailRadians;
    path[7] = meteors.headRadians;
    path[8] = meteors.brightness;
  }

  destroy(): void {
    this.drawable.destroy();
  }
}
