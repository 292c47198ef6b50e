import { SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import catalogue from '../../../assets/data/stars.bin';
import { readStars } from '../../sky/star-data';
import type { SkyState } from '../../state/sky-state';
import { createQuads, floatLayout, InstancedDrawable } from '../drawable';
import type { Graphics } from '../graphics';
import { createMaterial, DRAW_ORDER } from '../material';

/** B−V, in the order of `PLANET_NAMES`. */
const PLANET_COLOURS = [0.93, 0.7, 1.6, 0.8, 1.04];
const PLANETS = PLANET_COLOURS.length;
const FLOATS = 8;

/** The planets, then the stars from the brightest down, in one draw that stops at the faintest that shows. */
export class StarField {
  private readonly drawable: InstancedDrawable;
  private readonly planets = new Float32Array(PLANETS * 4);
  private shown = PLANETS;

  constructor(private readonly graphics: Graphics) {
    const stars = readStars(catalogue);
    const attributes = { aPosition: SEMANTIC_POSITION, aStar: SEMANTIC_ATTR12, aTraits: SEMANTIC_ATTR13 };
    const material = createMaterial({ shader: 'star', attributes, blend: 'add', twoSided: true });
    material.setParameter('uPlanets[0]', this.planets);
    const layout = floatLayout(SEMANTIC_ATTR12, SEMANTIC_ATTR13);
    const count = PLANETS + stars.length;
    const quad = createQuads(graphics.device);
    this.drawable = new InstancedDrawable(graphics, quad, material, DRAW_ORDER.nightSky + 1, layout, count);
    const { floats } = this.drawable;
    for (const [index, colourIndex] of PLANET_COLOURS.entries()) floats.set([colourIndex, index], index * FLOATS + 4);
    for (const [index, { direction, magnitude, colourIndex }] of stars.entries()) {
      floats.set([...direction, magnitude, colourIndex, PLANETS + index], (PLANETS + index) * FLOATS);
    }
    this.drawable.commit(count);
  }

  update(sky: SkyState, visible: boolean, faintestMagnitude: number): void {
    const { drawable, planets } = this;
    drawable.visible = visible;
    if (!visible) return;
    for (let i = 0; i < PLANETS; i++) {
      const { direction, magnitude } = sky.planets[i];
      planets[i * 4] = direction.x;
      planets[i * 4 + 1] = direction.y;
      planets[i * 4 + 2] = direction.z;
      planets[i * 4 + 3] = magnitude;
    }
    const { floats, capacity } = drawable;
    while (this.shown < capacity && floats[this.shown * FLOATS + 3] < faintestMagnitude) this.shown++;
    while (this.shown > PLANETS && floats[(this.shown - 1) * FLOATS + 3] >= faintestMagnitude) this.shown--;
    drawable.instance.instancingCount = Math.min(this.shown, PLANETS + this.graphics.stage.quality.stars);
  }

  destroy(): void {
    this.drawable.destroy();
  }
}
