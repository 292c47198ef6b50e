import { SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_ATTR14, SEMANTIC_POSITION } from 'playcanvas';
import { TAU } from '../../../core/math/scalar';
import { createMesh, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { type FlockSettings, MOST_BIRDS, MOST_FLOCKS } from '../flock-attributes';
import { crow } from '../sim/models/crow';

/** Every crow in one draw. The wings beat in the vertex shader. */
export class CrowDraw extends InstancedDrawable {
  private readonly motion = new Float32Array(3);

  constructor(graphics: Graphics) {
    const { positions, indices } = crow();
    const attributes = {
      aPosition: SEMANTIC_POSITION,
      aPlace: SEMANTIC_ATTR12,
      aFlight: SEMANTIC_ATTR13,
      aVelocity: SEMANTIC_ATTR14,
    };
    super(
      graphics,
      createMesh(graphics.device, positions, indices),
      createMaterial({ shader: 'crow', attributes, twoSided: true }),
      RENDER_QUEUE.opaque,
      floatLayout(SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_ATTR14),
      MOST_FLOCKS * MOST_BIRDS,
    );
    this.material.setParameter('uMotion', this.motion);
  }

  show(count: number, { flapRate, glideShare }: FlockSettings): void {
    this.visible = count > 0;
    if (count === 0) return;
    this.motion[0] = TAU * flapRate;
    this.motion[1] = glideShare;
    this.commit(count);
  }

  /** Carries each crow on from where it was last shown. */
  coast(seconds: number): void {
    this.motion[2] = seconds;
  }
}
