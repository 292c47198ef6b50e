import type { AppBase, LightComponent } from 'playcanvas';
import { scaleColour, toLinear } from '../../../core/math/colour';
import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { copyPoint } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { graphicsOf } from '../../../engine/graphics';
import { createLamp, lampsOf } from '../../lamps';
import { Anchor } from './anchor';
import { placeLight } from './engine-drawn';

/** With `falloffMode` 1, the light has halved at about 2 m. */
const INVERSE_SQUARE_FALLOFF = 0.25;

/** An omni or spot light as one of the world's lamps. */
class LampLight {
  private readonly lamp = createLamp();
  private readonly anchor: Anchor;
  readonly listing: { destroy(): void };

  constructor(
    private readonly light: LightComponent,
    private readonly stage: Stage,
  ) {
    this.anchor = new Anchor(light.entity, stage);
    this.listing = lampsOf(graphicsOf({ app: light.system.app, stage })).add(this.lamp);
  }

  follow(): void {
    const { lamp, light, anchor } = this;
    lamp.on = light.enabled && light.entity.enabled && light.entity.light === light && light.intensity > 0;
    if (!lamp.on) return;
    anchor.follow();
    placeLight(light, this.stage);
    copyPoint(lamp.place, anchor.place);
    copyPoint(lamp.behind, light.entity.up);
    scaleColour(toLinear(light.color, lamp.light), light.intensity, lamp.light);
    lamp.range = light.range;
    lamp.falloff = light.falloffMode * INVERSE_SQUARE_FALLOFF;
    const spot = light.type === 'spot';
    lamp.innerCosine = spot ? Math.cos(light.innerConeAngle * RADIANS_PER_DEGREE) : -2;
    lamp.outerCosine = spot ? Math.cos(light.outerConeAngle * RADIANS_PER_DEGREE) : -3;
  }
}

const follow = (light: LampLight): void => light.follow();

/** Keeps a lamp for each of the scene's omni and spot lights. */
export class LightComponents {
  private readonly lights = new Map<LightComponent, LampLight>();

  constructor(
    private readonly app: AppBase,
    private readonly stage: Stage,
  ) {}

  /** Call it when lights may have come or gone. */
  gather(): void {
    const all = this.app.root.findComponents('light') as LightComponent[];
    const found = new Set(all.filter(({ type }) => type !== 'directional'));
    for (const [light, { listing }] of this.lights) {
      if (found.delete(light)) continue;
      listing.destroy();
      this.lights.delete(light);
    }
    for (const light of found) this.lights.set(light, new LampLight(light, this.stage));
  }

  update(): void {
    this.lights.forEach(follow);
  }
}
