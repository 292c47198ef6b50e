import { SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import { type FireflySettings, MOST_FIREFLIES } from '../../fauna/firefly-homes';
import { createQuads, floatLayout, InstancedDrawable } from '../drawable';
import { writeColour } from '../frame-uniforms';
import type { Graphics } from '../graphics';
import { createMaterial, DRAW_ORDER } from '../material';

/** Every firefly in one draw. They drift and flash in the vertex shader, so only their homes are ever uploaded. */
export class FireflyDraw extends InstancedDrawable {
  private readonly swarm = new Float32Array(3);
  private readonly colours = new Float32Array(6);

  constructor(graphics: Graphics) {
    const attributes = { aPosition: SEMANTIC_POSITION, aHome: SEMANTIC_ATTR12, aHabit: SEMANTIC_ATTR13 };
    super(
      graphics,
      createQuads(graphics.device),
      createMaterial({ shader: 'firefly', attributes, blend: 'add', twoSided: true }),
      DRAW_ORDER.glows,
      floatLayout(SEMANTIC_ATTR12, SEMANTIC_ATTR13),
      MOST_FIREFLIES,
    );
    this.material.setParameter('uSwarm', this.swarm);
    this.material.setParameter('uSwarmColours[0]', this.colours);
  }

  show(shareOut: number, reachMetres: number, { glowSize, colours }: FireflySettings): void {
    this.visible = shareOut > 0 && this.count > 0 && colours.length > 0;
    this.swarm[0] = shareOut;
    this.swarm[1] = reachMetres;
    this.swarm[2] = glowSize / 2;
    if (colours.length === 0) return;
    writeColour(this.colours, colours[0]);
    writeColour(this.colours, colours[colours.length - 1], 3);
  }
}
