import type { Entity, LightComponent } from 'playcanvas';
import { toLinear } from '../../../core/math/colour';
import { length2, RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Graphics } from '../../../engine/graphics';
import { writeWorldPlace } from './placement';

/** Each costs every pixel of a placed thing, so only the nearest shine. */
export const LAMPS = 2;
const FLOATS = 12;

export function lampsUnder(root: Entity): LightComponent[] {
  return (root.findComponents('light') as LightComponent[]).filter(({ type }) => type !== 'directional');
}

/** Hands the omni and spot lights nearest the player to the placed things' shader. */
export class Lamps {
  private lights: LightComponent[] = [];
  private readonly uniform = new Float32Array(LAMPS * FLOATS);
  private readonly gaps = new Float64Array(LAMPS);
  private readonly place = point();
  private readonly colour = { r: 0, g: 0, b: 0 };

  constructor(private readonly graphics: Graphics) {
    graphics.setUniform('uLamps[0]', this.uniform);
  }

  gather(root: Entity): void {
    this.lights = lampsUnder(root);
    this.uniform.fill(0);
  }

  update(): void {
    const { lights, uniform, gaps, place } = this;
    if (lights.length === 0) return;
    const { stage } = this.graphics;
    const { eye, origin } = stage.view;
    uniform.fill(0);
    gaps.fill(Number.POSITIVE_INFINITY);
    for (let index = 0; index < lights.length; index++) {
      const light = lights[index];
      if (!light.entity.enabled || light.entity.light !== light || !light.enabled) continue;
      writeWorldPlace(light.entity, stage, place);
      const gap = length2(place.x - eye.x, place.z - eye.z) - light.range;
      const slot = gaps[0] >= gaps[1] ? 0 : 1;
      if (gap >= gaps[slot]) continue;
      gaps[slot] = gap;
      const { r, g, b } = toLinear(light.color, this.colour);
      const { x, y, z } = light.entity.up;
      const spot = light.type === 'spot';
      let at = slot * FLOATS;
      uniform[at++] = place.x - origin.x;
      uniform[at++] = place.y;
      uniform[at++] = place.z - origin.z;
      uniform[at++] = light.range;
      uniform[at++] = r * light.intensity;
      uniform[at++] = g * light.intensity;
      uniform[at++] = b * light.intensity;
      uniform[at++] = spot ? Math.cos(light.innerConeAngle * RADIANS_PER_DEGREE) : -2;
      uniform[at++] = x;
      uniform[at++] = y;
      uniform[at++] = z;
      uniform[at] = spot ? Math.cos(light.outerConeAngle * RADIANS_PER_DEGREE) : -3;
    }
  }
}
