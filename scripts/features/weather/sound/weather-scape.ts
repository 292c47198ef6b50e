import { quantity, type Settings, span } from '../../../core/attributes';
import { lerp, RADIANS_PER_DEGREE, ramp } from '../../../core/math/scalar';
import { Rise } from '../../../core/rise';
import { Bed } from '../../../engine/audio/bed';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, STEER_SECONDS, volume } from '../../sound';
import { belowSnow, dripping, thunderLevel, windDuck, windForce } from '../../sound/sim';
import { roofOver } from '../sim/roofs';
import { drip } from './drip';
import { rain } from './rain';
import { thunder } from './thunder';
import { wind } from './wind';

export const WEATHER_SOUND_ATTRIBUTES = {
  windVolume: volume('the wind'),
  windPitchHz: span([250, 650], [50, 2000], 'Hz', "The wind's pitch, from the lightest air to a storm's gust."),
  windNearWater: quantity(0.5, [0, 1], '', "The share of the wind that is heard at the water's edge."),
  windInRain: quantity(0.7, [0, 1], '', 'The share of the wind that is heard in full rain.'),
  rainVolume: volume('rain'),
  rainUnderTrees: quantity(0.65, [0, 1], '', 'The share of the rain that is heard under thick leaves.'),
  dripVolume: volume('single drips'),
  dripSeconds: span([0.15, 0.55], [0.05, 10], 's', 'The time between drips, from heavy rain to light.'),
  dripMetres: span([3, 15], [0.5, 100], 'm', 'How far from the player drips fall.'),
  thunderVolume: volume('thunder'),
  thunderReverb: span([0.5, 0.8], [0, 2], '', 'How much the hills echo a close strike, and a far one.'),
  speedOfSound: quantity(343, [50, 10000], 'm/s', 'Sets how long thunder takes to follow its flash.'),
};

const BED: Channel = { bus: 'ambience', priority: 7 };
const DRIPS: Channel = { bus: 'ambience', priority: 0, carry: 0.3 };
const THUNDER: Channel = { bus: 'ambience', priority: 6, space: 'valley', carry: Infinity };
const THUNDER_DRY = 0.7;
/** The share of the wind and of the drips that is heard under a roof. */
const INDOORS = 0.4;
const CLOSE_METRES = 200;
const FAR_METRES = 900;

/** Wind, rain, drips and thunder. */
export class WeatherScape extends Scape<Settings<typeof WEATHER_SOUND_ATTRIBUTES>> {
  private readonly wind = new Bed(this.mixer, BED, wind, 0.3);
  private readonly rain = new Bed(this.mixer, BED, rain, 0.4);
  private readonly windControls = { force: 0, pitchHz: this.settings.windPitchHz };
  private readonly rainControls = { intensity: 0, shelter: 0, roof: 0 };
  private readonly strikes = new Rise(this.stage.weather.lightning.strikes);
  private readonly steering = new Countdown();
  private readonly nextDrip = new Countdown();
  private dripping = 0;

  update(dt: number): void {
    if (this.steering.every(STEER_SECONDS, dt)) this.steer();
    if (this.dripping > 0.02 && this.nextDrip.due(dt)) this.drip();
    if (this.strikes.seen(this.stage.weather.lightning.strikes)) this.thunder();
  }

  override stop(): void {
    this.wind.stop();
    this.rain.stop();
  }

  private steer(): void {
    const { stage, settings, windControls, rainControls } = this;
    windControls.force = windForce(stage.wind);
    windControls.pitchHz = settings.windPitchHz;
    rainControls.roof = roofOver(stage.placed, stage.view.eye);
    const open = lerp(1, INDOORS, rainControls.roof);
    const duck = open * windDuck(stage, settings.windNearWater, settings.windInRain);
    this.wind.set(settings.windVolume * windControls.force ** 0.8 * duck, windControls);

    const canopy = stage.weather.rain + stage.weather.wetness > 0 ? this.canopy() : 0;
    rainControls.intensity = stage.weather.rain;
    rainControls.shelter = canopy;
    const falling = ramp(0, 0.02, stage.weather.rain) * belowSnow(stage);
    this.rain.set(settings.rainVolume * falling * lerp(1, settings.rainUnderTrees, canopy), rainControls);
    this.dripping = open * dripping(stage, canopy);
  }

  private canopy(): number {
    const { ground, player } = this.stage;
    return ground.canopyAt(player.position.x, player.position.z);
  }

  private drip(): void {
    const { dripSeconds, dripMetres, dripVolume } = this.settings;
    // The gaps are uneven, or the drips would tick like a clock.
    this.nextDrip.seconds = lerp(dripSeconds[1], dripSeconds[0], this.dripping * Math.sqrt(this.random()));
    if (this.random() > this.dripping * 2) return;
    const position = this.around(dripMetres, [0, 2]);
    this.mixer.play(DRIPS, { volume: dripVolume * lerp(0.5, 1, this.dripping), position }, drip);
  }

  private thunder(): void {
    const { distanceMetres, bearingDegrees } = this.stage.weather.lightning;
    const { thunderVolume, thunderReverb, speedOfSound } = this.settings;
    const farness = ramp(CLOSE_METRES, FAR_METRES, distanceMetres);
    const cue = {
      volume: thunderVolume * thunderLevel(distanceMetres) * THUNDER_DRY,
      position: this.around([distanceMetres, distanceMetres], [80, 120], bearingDegrees * RADIANS_PER_DEGREE),
      delaySeconds: distanceMetres / speedOfSound,
      echo: lerp(thunderReverb[0], thunderReverb[1], farness) / THUNDER_DRY,
    };
    this.mixer.play(THUNDER, cue, thunder, 1 - farness);
  }
}
