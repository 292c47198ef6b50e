import type { HidingPlace } from '../../fauna/hiding-place';
import type { PeekPose } from '../../fauna/peek-pose';
import type { Puppet } from '../../fauna/puppet';
import { RADIANS_PER_DEGREE } from '../../math/scalar';
import { createQuads, Drawable } from '../drawable';
import type { Graphics } from '../graphics';
import { createMaterial, DRAW_ORDER } from '../material';

export const CONTACT_SHADOW_ORDER = DRAW_ORDER.water + 1;

/** A soft patch under a peeking creature. A true shadow would have the sun's map redrawn in every frame. */
export class ContactShadow extends Drawable {
  private readonly patch = new Float32Array(9);
  private readonly trunk = new Float32Array(3);

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'contact-shadow', blend: 'over', twoSided: true });
    super(graphics, createQuads(graphics.device), material, CONTACT_SHADOW_ORDER);
    material.setParameter('uPatch[0]', this.patch);
    material.setParameter('uTrunk', this.trunk);
    this.visible = false;
  }

  show({ position, slope, headingDegrees }: PeekPose, place: HidingPlace, { footprint }: Puppet): void {
    const { patch, trunk } = this;
    const { origin } = this.graphics.stage.view;
    this.visible = true;
    patch[0] = position.x - origin.x;
    patch[1] = position.y + 0.03;
    patch[2] = position.z - origin.z;
    for (let axis = 0; axis < 2; axis++) {
      const bearing = (headingDegrees + 90 * axis) * RADIANS_PER_DEGREE;
      const north = Math.cos(bearing) * footprint[axis];
      const east = Math.sin(bearing) * footprint[axis];
      patch[3 * axis + 3] = north;
      patch[3 * axis + 4] = north * slope.x + east * slope.z;
      patch[3 * axis + 5] = east;
    }
    trunk[0] = place.x - origin.x;
    trunk[1] = place.z - origin.z;
    trunk[2] = place.side;
  }
}
