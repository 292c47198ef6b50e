import type { Mesh } from 'playcanvas';
import { quantity, type Settings } from '../../../core/attributes';
import { length2 } from '../../../core/math/scalar';
import { QUALITY_TIERS } from '../../../core/quality';
import { createQuads, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { SLOWEST_MULTIPLE } from '../sim/weather-state';

export const rainfallAttributes = {
  amount: quantity(1, [0, 1], '', 'The share of the quality tier’s drops that fall in the heaviest rain.'),
  radius: quantity(13, [4, 50], 'm', 'How far from the player drops are drawn. Beyond that, rain is murk.'),
  height: quantity(16, [4, 50], 'm', 'The height of the space that they fall through.'),
  rainSpeed: quantity(11, [1, 30], 'm/s', 'How fast the slowest drops fall. The fastest are half as fast again.'),
  snowSpeed: quantity(1.1, [0.1, 10], 'm/s', 'The same for flakes.'),
  windLean: quantity(1.1, [0, 10], 'm/s', 'How fast a fine day’s breeze carries them sideways.'),
  throughCanopy: quantity(0.35, [0, 1], '', 'The share that gets through thick leaves.'),
};

export type RainfallSettings = Settings<typeof rainfallAttributes>;

/** Rain and snow. The drops never leave the GPU: a frame only says how far they have fallen. */
export class Rainfall extends Drawable {
  private readonly rain = new Float64Array(3);
  private readonly snow = new Float64Array(3);
  private readonly rainTravel = new Float32Array(3);
  private readonly snowTravel = new Float32Array(3);
  private readonly fall = new Float32Array(4);
  private readonly box = new Float32Array(4);

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'precipitation', blend: 'over', twoSided: true });
    super(graphics, createQuads(graphics.device, QUALITY_TIERS.high.raindrops), material, RENDER_QUEUE.blended + 10);
    material.setParameter('uRainTravel', this.rainTravel);
    material.setParameter('uSnowTravel', this.snowTravel);
    material.setParameter('uFall', this.fall);
    material.setParameter('uRainBox', this.box);
  }

  update(settings: RainfallSettings, dt: number): void {
    const { weather, wind, quality } = this.graphics.stage;
    const falling = Math.min(1, weather.rain + weather.snow);
    const drops = Math.round(quality.raindrops * settings.amount * falling);
    this.visible = drops > 0;
    (this.instance.mesh as Mesh).primitive[0].count = 6 * Math.max(1, drops);
    if (drops === 0) return;

    const sideways = settings.windLean * wind.strength * (0.8 + 0.4 * wind.gust);
    const speed = length2(sideways, settings.rainSpeed);
    this.box[0] = 2 * settings.radius;
    this.box[1] = settings.height;
    this.box[2] = settings.throughCanopy;
    this.box[3] = weather.whiteout;
    this.fall[0] = (wind.x * sideways) / speed;
    this.fall[1] = -settings.rainSpeed / speed;
    this.fall[2] = (wind.z * sideways) / speed;
    this.fall[3] = weather.snow / (weather.rain + weather.snow);
    this.travel(this.rain, this.rainTravel, sideways * dt, settings.rainSpeed * dt);
    this.travel(this.snow, this.snowTravel, sideways * (0.4 + 1.6 * weather.whiteout) * dt, settings.snowSpeed * dt);
  }

  private travel(gone: Float64Array, out: Float32Array, blown: number, fallen: number): void {
    const { wind, view } = this.graphics.stage;
    const width = this.box[0];
    gone[0] += wind.x * blown;
    gone[1] -= fallen / SLOWEST_MULTIPLE;
    gone[2] += wind.z * blown;
    out[0] = ((gone[0] - view.origin.x) / width) % 1;
    out[1] = (gone[1] / this.box[1]) % 1;
    out[2] = ((gone[2] - view.origin.z) / width) % 1;
  }
}
