import { RADIANS_PER_DEGREE, smoothstep, TAU } from '../../../core/math/scalar';
import { createMesh, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';

const SEGMENTS = 96;
/** The ring that holds both bows, in degrees from the point opposite the sun. */
const INNER_DEGREES = 30;
const OUTER_DEGREES = 56;

/** The two bows, 42° and 51° from the point opposite the sun. A higher sun puts them under the horizon. */
export class Rainbow extends Drawable {
  constructor(graphics: Graphics) {
    const angles: number[] = [];
    const indices: number[] = [];
    for (let segment = 0; segment <= SEGMENTS; segment++) {
      const round = (TAU * segment) / SEGMENTS;
      angles.push(round, INNER_DEGREES * RADIANS_PER_DEGREE, round, OUTER_DEGREES * RADIANS_PER_DEGREE);
      if (segment < SEGMENTS) indices.push(...[0, 1, 2, 2, 1, 3].map((corner) => 2 * segment + corner));
    }
    const material = createMaterial({ shader: 'rainbow', blend: 'add', twoSided: true });
    super(graphics, createMesh(graphics.device, angles, indices, 2), material, RENDER_QUEUE.blended - 1);
  }

  update(brightness: number): void {
    const { weather, sky } = this.graphics.stage;
    const sunHeight = sky.sun.direction.y;
    const strength =
      brightness * weather.sunShower * smoothstep(0, 0.06, sunHeight) * smoothstep(0.72, 0.55, sunHeight);
    this.visible = strength > 0;
    if (strength > 0) this.material.setParameter('uRainbow', strength);
  }
}
