import { type Mesh, SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import catalogue from '../../../../assets/data/stars.bin';
import { createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import type { SkyState } from '../sim/sky-state';
import { readStars, type Star } from '../sim/star-data';

/** B−V, in the order of `PLANET_NAMES`. */
const PLANET_COLOURS = [0.93, 0.7, 1.6, 0.8, 1.04];
const PLANETS = PLANET_COLOURS.length;
const QUAD = { corners: 4, indices: 6 };

/**
 * The planets, then the stars from the brightest down, in one draw that stops at the faintest that shows. It is a
 * plain mesh, since an instance of one quad costs more to start than to draw.
 */
export class StarField {
  private readonly drawable: Drawable;
  private readonly mesh: Mesh;
  private readonly magnitudes: Float32Array;
  private readonly planets = new Float32Array(PLANETS * 4);
  private starsShown = 0;

  constructor(private readonly graphics: Graphics) {
    const stars = readStars(catalogue);
    this.magnitudes = Float32Array.from(stars, ({ magnitude }) => magnitude);
    const planets = PLANET_COLOURS.map((colourIndex): Star => ({ direction: [0, 0, 0], magnitude: 0, colourIndex }));
    const lights = [...planets, ...stars];
    const places = new Float32Array(lights.length * QUAD.corners * 4);
    const colours = new Float32Array(lights.length * QUAD.corners);
    for (let vertex = 0; vertex < colours.length; vertex++) {
      const { direction, magnitude, colourIndex } = lights[Math.floor(vertex / QUAD.corners)];
      places.set(direction, 4 * vertex);
      places[4 * vertex + 3] = magnitude;
      colours[vertex] = colourIndex;
    }
    this.mesh = createQuads(graphics.device, lights.length, [
      [SEMANTIC_ATTR12, places],
      [SEMANTIC_ATTR13, colours],
    ]);
    const attributes = { aPosition: SEMANTIC_POSITION, aStar: SEMANTIC_ATTR12, aColourIndex: SEMANTIC_ATTR13 };
    const material = createMaterial({ shader: 'star', attributes, blend: 'add', twoSided: true });
    material.setParameter('uPlanets[0]', this.planets);
    this.drawable = new Drawable(graphics, this.mesh, material, RENDER_QUEUE.sky + 11);
  }

  update(sky: SkyState, visible: boolean, faintestMagnitude: number): void {
    const { drawable, planets, magnitudes } = this;
    drawable.visible = visible;
    if (!visible) return;
    for (let i = 0; i < PLANETS; i++) {
      const { direction, magnitude } = sky.planets[i];
      planets[i * 4] = direction.x;
      planets[i * 4 + 1] = direction.y;
      planets[i * 4 + 2] = direction.z;
      planets[i * 4 + 3] = magnitude;
    }
    while (this.starsShown < magnitudes.length && magnitudes[this.starsShown] < faintestMagnitude) this.starsShown++;
    while (this.starsShown > 0 && magnitudes[this.starsShown - 1] >= faintestMagnitude) this.starsShown--;
    const quads = PLANETS + Math.min(this.starsShown, this.graphics.stage.quality.stars);
    this.mesh.primitive[0].count = quads * QUAD.indices;
  }

  destroy(): void {
    this.drawable.destroy();
  }
}
