import type { Point } from '../../../core/math/vector';
import { createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import type { HidingPlace } from '../sim/hiding-place';

export const CONTACT_SHADOW_ORDER = RENDER_QUEUE.blended + 1;

/** A soft patch under an animal. A true shadow would have the sun's map redrawn in every frame. */
export class ContactShadow extends Drawable {
  private readonly patch = new Float32Array(9);
  private readonly trunk = new Float32Array(3);

  /** A `peeking` animal's patch is cut off where it goes behind its trunk. */
  constructor(graphics: Graphics, peeking: boolean) {
    const defines = { PEEKING: peeking };
    const material = createMaterial({ shader: 'contact-shadow', blend: 'over', twoSided: true, defines });
    super(graphics, createQuads(graphics.device), material, CONTACT_SHADOW_ORDER);
    material.setParameter('uPatch[0]', this.patch);
    material.setParameter('uTrunk', this.trunk);
    this.visible = false;
  }

  /** `slope` is the ground's rise along x and z, `heading` is in radians, and `footprint` is half the length and width. */
  show(position: Point, slope: { x: number; z: number }, heading: number, footprint: readonly number[]): void {
    const { patch } = this;
    const { origin } = this.graphics.stage.view;
    this.visible = true;
    patch[0] = position.x - origin.x;
    patch[1] = position.y + 0.03;
    patch[2] = position.z - origin.z;
    for (let axis = 0; axis < 2; axis++) {
      const bearing = heading + (axis * Math.PI) / 2;
      const north = Math.cos(bearing) * footprint[axis];
      const east = Math.sin(bearing) * footprint[axis];
      patch[3 * axis + 3] = north;
      patch[3 * axis + 4] = north * slope.x + east * slope.z;
      patch[3 * axis + 5] = east;
    }
  }

  keepBehind(place: HidingPlace): void {
    const { origin } = this.graphics.stage.view;
    this.trunk[0] = place.x - origin.x;
    this.trunk[1] = place.z - origin.z;
    this.trunk[2] = place.side;
  }
}
