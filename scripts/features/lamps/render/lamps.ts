import { type Graphics, perGraphics } from '../../../engine/graphics';
import { FEWEST_LAMPS, type Lamp, LampSlots, MOST_LAMPS } from '../sim/lamp-slots';

/** Hands the lamps nearest the player to every shader: see lamps.glsl. */
export class Lamps {
  private readonly slots = new LampSlots();
  private readonly places = new Float32Array(4 * MOST_LAMPS);
  private readonly lights = new Float32Array(4 * MOST_LAMPS);
  private readonly cones = new Float32Array(4 * MOST_LAMPS);
  private readonly hearths = new Float32Array(3 * MOST_LAMPS);

  constructor(private readonly graphics: Graphics) {
    graphics.setFeature('LAMPS', true);
    this.send(0, 0);
    graphics.app.on('update', this.update, this);
  }

  add(lamp: Lamp): { destroy(): void } {
    return this.slots.add(lamp);
  }

  /** The share of a lamp's light that shows at this hour. Our nights are far brighter beside our days than real ones. */
  get darkness(): number {
    const sky = this.graphics.frame.uSkyLight;
    return 1 / (1 + 30 * (0.2126 * sky[0] + 0.7152 * sky[1] + 0.0722 * sky[2]) ** 2);
  }

  private update(dt: number): void {
    const { slots, places, lights, cones, hearths, darkness } = this;
    const { view, quality, loading } = this.graphics.stage;
    slots.update(view.eye, quality.shading === 0 ? FEWEST_LAMPS : MOST_LAMPS, loading.finished ? dt : Infinity);
    lights.fill(0);
    let hearthCount = 0;
    for (let slot = 0; slot < slots.shining.length; slot++) {
      const { lamp, share } = slots.shining[slot];
      const at = 4 * slot;
      places[at] = lamp.place.x - view.origin.x;
      places[at + 1] = lamp.place.y;
      places[at + 2] = lamp.place.z - view.origin.z;
      places[at + 3] = 1 / Math.max(lamp.range, 1e-3);
      lights[at] = lamp.light.r * share * darkness;
      lights[at + 1] = lamp.light.g * share * darkness;
      lights[at + 2] = lamp.light.b * share * darkness;
      lights[at + 3] = lamp.falloff;
      const sharpness = 1 / Math.max(lamp.innerCosine - lamp.outerCosine, 1e-3);
      cones[at] = lamp.behind.x * sharpness;
      cones[at + 1] = lamp.behind.y * sharpness;
      cones[at + 2] = lamp.behind.z * sharpness;
      cones[at + 3] = -lamp.outerCosine * sharpness;
      if (lamp.hearth.radius * share < 0.01) continue;
      hearths[3 * hearthCount] = lamp.hearth.x - view.origin.x;
      hearths[3 * hearthCount + 1] = lamp.hearth.z - view.origin.z;
      hearths[3 * hearthCount++ + 2] = 1 / (lamp.hearth.radius * share);
    }
    this.send(slots.shining.length, hearthCount);
  }

  private send(count: number, hearthCount: number): void {
    const { graphics } = this;
    graphics.setUniform('uLampPlaces[0]', this.places);
    graphics.setUniform('uLampLights[0]', this.lights);
    graphics.setUniform('uLampCones[0]', this.cones);
    graphics.setUniform('uLampCount', count);
    graphics.setUniform('uHearths[0]', this.hearths);
    graphics.setUniform('uHearthCount', hearthCount);
  }
}

/** Making it puts lamplight into the shaders. Code that will add lamps during play asks for it while the scene loads. */
export const lampsOf = perGraphics((graphics) => new Lamps(graphics));
