import type { Colour } from '../../../core/math/colour';
import type { Point } from '../../../core/math/vector';
import { Drawable } from '../../../engine/drawable';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { createRibbons } from '../../../engine/ribbons';
import type { TeleportAim } from '../sim/teleport-aim';

/** The arc of a teleport and the ring where it lands, in one draw. */
export class TeleportMarker extends Drawable {
  private readonly arc = new Float32Array(12);
  private readonly colour = new Float32Array(3);

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'teleport', blend: 'over', twoSided: true });
    super(graphics, createRibbons(graphics.device, 3, 48), material, RENDER_QUEUE.overlay);
    material.setParameter('uArc[0]', this.arc);
    material.setParameter('uArcColour', this.colour);
    this.visible = false;
  }

  show(aim: TeleportAim, withArc: boolean, colour: Colour): void {
    this.writePoint(0, aim.start, Number(withArc));
    this.writePoint(4, aim.control, aim.slope.x);
    this.writePoint(8, aim.landing, aim.slope.z);
    writeColour(this.colour, colour);
    this.visible = true;
  }

  private writePoint(at: number, { x, y, z }: Point, extra: number): void {
    const { origin } = this.graphics.stage.view;
    this.arc[at] = x - origin.x;
    this.arc[at + 1] = y;
    this.arc[at + 2] = z - origin.z;
    this.arc[at + 3] = extra;
  }
}
