import { quantity, type Settings } from '../../../core/attributes';
import type { Graphics } from '../../../engine/graphics';
import { cloudAttributes } from '../sim/cloud-field';
import type { Daylight, DaylightSettings } from '../sim/daylight';
import { AirUniforms } from './air-uniforms';
import { Clouds } from './clouds';
import { NightSky, nightSkyAttributes } from './night-sky';
import { SkyDome } from './sky-dome';
import { SunShadows } from './sun-shadows';

export const skyDrawingAttributes = {
  sunRadius: quantity(0.8, [0.1, 10], '°', 'The radius of the sun’s disc. The true one is 0.27°.'),
  ...cloudAttributes,
  ...nightSkyAttributes,
};

/** All that the sky draws, and the shadows of its light. */
export class SkyDrawing {
  readonly shadows: SunShadows;
  private readonly air: AirUniforms;
  private readonly dome: SkyDome;
  private readonly clouds: Clouds;
  private readonly nightSky: NightSky;

  constructor(
    private readonly graphics: Graphics,
    private readonly settings: Settings<typeof skyDrawingAttributes> & DaylightSettings,
  ) {
    this.air = new AirUniforms(graphics);
    this.dome = new SkyDome(graphics);
    this.clouds = new Clouds(graphics);
    this.shadows = new SunShadows(graphics);
    this.nightSky = new NightSky(graphics, settings);
  }

  update(daylight: Daylight, dt: number): void {
    const { settings } = this;
    this.air.update(daylight, settings.hazeDistance, dt);
    this.dome.update(daylight, settings.sunRadius, dt);
    this.clouds.update(settings, daylight, dt);
    this.nightSky.update(this.graphics.stage, dt);
  }

  destroy(): void {
    for (const part of [this.dome, this.clouds, this.shadows, this.nightSky]) part.destroy();
  }
}
