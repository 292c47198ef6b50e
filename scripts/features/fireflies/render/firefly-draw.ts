import { SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import { createQuads, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { type FireflySettings, MOST_FIREFLIES } from '../sim/firefly-homes';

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
      RENDER_QUEUE.additive,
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
