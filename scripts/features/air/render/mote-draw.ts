import type { Mesh } from 'playcanvas';
import { createQuads, Drawable } from '../../../engine/drawable';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { CANOPY_SPECIES } from '../../terrain/sim';
import { canopySpecies, type FloraSettings } from '../../vegetation/sim';
import { affordedShare } from '../sim/beams';
import { MOST_LEAVES, MOST_SPECKS, type MoteSettings, type SeasonalAir } from '../sim/seasonal-air';

/** Below this share, not one mote shows. */
const NONE = 1e-3;

/** Dust, pollen and falling leaves in one draw. They move in the vertex shader. */
export class MoteDraw extends Drawable {
  private readonly shares = new Float32Array(4);
  private readonly pollen = new Float32Array(3);
  private readonly leafColours = new Float32Array(4 * CANOPY_SPECIES);
  private flora: FloraSettings | null = null;

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'mote', blend: 'over', twoSided: true });
    super(graphics, createQuads(graphics.device, MOST_LEAVES + MOST_SPECKS), material, RENDER_QUEUE.blended + 7);
    material.setParameter('uMotes', this.shares);
    material.setParameter('uPollenColour', this.pollen);
    material.setParameter('uLeafColours[0]', this.leafColours);
  }

  update({ dust, pollen, leaves }: SeasonalAir, settings: MoteSettings): void {
    const { flora, quality } = this.graphics.stage;
    if (flora !== this.flora) this.colourLeaves(flora);
    const afforded = affordedShare(quality);
    this.shares[0] = dust * afforded;
    this.shares[1] = pollen * afforded;
    this.shares[2] = leaves;
    this.shares[3] = settings.leafSize / 2;
    writeColour(this.pollen, settings.pollenColour);
    this.visible = dust + pollen + leaves > NONE;
    // Specks come out in order, and a few beyond their share are fading in.
    const specks = Math.min(1, 1.05 * Math.max(dust, pollen) * afforded) * MOST_SPECKS;
    (this.instance.mesh as Mesh).primitive[0].count = 6 * (MOST_LEAVES + Math.ceil(specks));
  }

  private colourLeaves(flora: FloraSettings): void {
    this.flora = flora;
    this.leafColours.fill(0);
    const trees = canopySpecies(flora.plants).slice(0, CANOPY_SPECIES);
    for (const [species, { autumn, winter }] of trees.entries()) {
      writeColour(this.leafColours, autumn.colour, 4 * species);
      this.leafColours[4 * species + 3] = Number(winter.bare);
    }
  }
}
