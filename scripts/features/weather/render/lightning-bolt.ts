import { SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import { quantity, type Settings } from '../../../core/attributes';
import { surfaceAt } from '../../../core/ground';
import { seededRandom } from '../../../core/math/random';
import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { createQuads, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { growBolt, MAX_BOLT_SEGMENTS } from '../sim/bolt-shape';

export const lightningBoltAttributes = {
  boltHeightMetres: quantity(340, [50, 1000], 'm', 'The height at which a bolt comes out of the cloud.'),
};

const FLOATS = 8;

/** Draws the latest strike where it fell. Each new bolt is written over the last. */
export class LightningBolt {
  private readonly drawable: InstancedDrawable;
  private readonly foot = point();
  private readonly uniforms = new Float32Array(8);
  private strikeDrawn = 0;

  constructor(
    graphics: Graphics,
    private readonly settings: Settings<typeof lightningBoltAttributes>,
  ) {
    const attributes = { aPosition: SEMANTIC_POSITION, aSegment: SEMANTIC_ATTR12, aTraits: SEMANTIC_ATTR13 };
    const material = createMaterial({ shader: 'bolt', attributes, blend: 'add', twoSided: true });
    material.setParameter('uBolt[0]', this.uniforms);
    const layout = floatLayout(SEMANTIC_ATTR12, SEMANTIC_ATTR13);
    const quad = createQuads(graphics.device);
    this.drawable = new InstancedDrawable(graphics, quad, material, RENDER_QUEUE.sky + 14, layout, MAX_BOLT_SEGMENTS);
    this.drawable.visible = false;
  }

  update(stage: Stage): void {
    const { foot, uniforms } = this;
    const { lightning } = stage.weather;
    this.drawable.visible = lightning.bolt > 0;
    if (lightning.bolt === 0) return;
    if (lightning.strikes !== this.strikeDrawn) this.grow(stage);
    uniforms[0] = foot.x - stage.view.origin.x;
    uniforms[1] = foot.y;
    uniforms[2] = foot.z - stage.view.origin.z;
    uniforms[3] = this.settings.boltHeightMetres;
    uniforms[7] = lightning.bolt;
  }

  destroy(): void {
    this.drawable.destroy();
  }

  private grow({ weather: { lightning }, player, ground }: Stage): void {
    const { foot, uniforms, drawable } = this;
    const bearing = lightning.bearingDegrees * RADIANS_PER_DEGREE;
    this.strikeDrawn = lightning.strikes;
    foot.x = player.position.x + Math.cos(bearing) * lightning.distanceMetres;
    foot.z = player.position.z + Math.sin(bearing) * lightning.distanceMetres;
    foot.y = surfaceAt(ground, foot.x, foot.z);
    uniforms[4] = -Math.sin(bearing);
    uniforms[6] = Math.cos(bearing);
    const segments = growBolt(seededRandom(lightning.bearingDegrees * 1e6));
    for (let index = 0; index < segments.length; index++) {
      const { from, to, strength } = segments[index];
      drawable.floats.set([from[0], from[1], to[0], to[1], strength], index * FLOATS);
    }
    drawable.commit(segments.length);
  }
}
