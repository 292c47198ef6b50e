import { nameSeed, seededRandom } from '../../../core/math/random';
import { approach, lerp, saturate, smoothstep } from '../../../core/math/scalar';
import type { Conditions, WeatherSettings } from '../weather-attributes';
import { Thunderstorm } from './lightning';
import { WeatherCycle } from './weather-cycle';
import type { WeatherKind, WeatherState } from './weather-state';

/** The weather moves in fixed steps, so that a seed gives the same weather at any frame rate. */
const STEPS_PER_SECOND = 120;
const NEXT: Readonly<Record<WeatherKind, WeatherKind>> = {
  sunny: 'cloudy',
  cloudy: 'rainy',
  rainy: 'sunny',
  foggy: 'sunny',
  snowy: 'sunny',
};
/** The intensity that the sky opens to in a sun shower, and the rain that goes on falling through it. */
const OPEN_INTENSITY = 0.25;
const OPEN_RAIN = 0.15;
const MELTWATER_WETNESS = 0.5;

function blend(from: Conditions, to: Conditions, share: number, out: Conditions): void {
  out.cloudDensity = lerp(from.cloudDensity, to.cloudDensity, share);
  out.cloudDarkness = lerp(from.cloudDarkness, to.cloudDarkness, share);
  out.lightDimming = lerp(from.lightDimming, to.lightDimming, share);
  out.skyDarkening = lerp(from.skyDarkening, to.skyDarkening, share);
  out.starDimming = lerp(from.starDimming, to.starDimming, share);
  out.windFactor = lerp(from.windFactor, to.windFactor, share);
  out.waveFactor = lerp(from.waveFactor, to.waveFactor, share);
  out.murkFactor = lerp(from.murkFactor, to.murkFactor, share);
  out.whiteout = lerp(from.whiteout, to.whiteout, share);
}

/** Runs the cycle and the lightning, and works out what they mean for the air and the ground. */
export class Weather {
  private readonly cycle: WeatherCycle;
  private readonly thunderstorm: Thunderstorm;
  private readonly storm: Conditions;
  private readonly now: Conditions;
  private wetness: number;
  private snowCover: number;
  private stepsDue = 0;

  /** With `held`, it starts fully in that weather and stays there. */
  constructor(
    private readonly settings: WeatherSettings,
    seed: number,
    held?: WeatherKind,
    isSummer = (): boolean => false,
  ) {
    const kind = held ?? settings.startWeather;
    this.cycle = new WeatherCycle(settings, seededRandom(seed ^ nameSeed('weather')), kind, isSummer);
    this.cycle.held = held !== undefined;
    this.thunderstorm = new Thunderstorm(settings, seededRandom(seed ^ nameSeed('lightning')));
    this.storm = { ...settings.rainy };
    this.now = { ...settings.sunny };
    this.wetness = kind === 'rainy' ? 1 : 0;
    this.snowCover = kind === 'snowy' ? 1 : 0;
  }

  get held(): boolean {
    return this.cycle.held;
  }

  /** Brings a weather within seconds. A held weather stays held; otherwise the cycle goes on from there. */
  request(kind: WeatherKind | 'next'): void {
    this.cycle.request(kind === 'next' ? NEXT[this.cycle.kind] : kind);
  }

  /** Brings a weather and keeps it. With `null`, the weather changes by itself again. */
  hold(kind: WeatherKind | null): void {
    this.cycle.held = kind !== null;
    if (kind) this.cycle.request(kind);
  }

  /** Over the top of a fog the weather is fine: `aboveFog` is from 0 to 1. */
  update(dt: number, metresAboveSnowline: number, out: WeatherState, aboveFog = 0): void {
    // The margin keeps rounding from losing a step.
    for (this.stepsDue += dt * STEPS_PER_SECOND; this.stepsDue > 1 - 1e-6; this.stepsDue--) {
      this.step(1 / STEPS_PER_SECOND);
    }
    out.valleyFog = this.cycle.fog;
    out.fog = this.cycle.fog * (1 - aboveFog);
    this.blendConditions(out.fog);
    this.write(metresAboveSnowline, out);
    this.thunderstorm.write(out.lightning);
  }

  private get fall(): number {
    return Math.max(this.cycle.fall, OPEN_RAIN * this.cycle.opening);
  }

  private step(dt: number): void {
    const { cycle, settings } = this;
    cycle.step(dt);
    const snow = this.fall * cycle.cold;
    const rain = this.fall - snow;
    this.thunderstorm.step(rain, dt);

    const melting = snow <= rain && this.snowCover > 0;
    const settling = snow > rain ? snow / settings.settlingSeconds : -(1 + 2 * rain) / settings.meltingSeconds;
    this.snowCover = saturate(this.snowCover + settling * dt);
    if (rain > 0) {
      this.wetness = approach(this.wetness, 1, (rain * dt) / settings.wettingSeconds);
    } else {
      this.wetness = approach(this.wetness, melting ? MELTWATER_WETNESS : 0, dt / settings.dryingSeconds);
    }
  }

  private blendConditions(fog: number): void {
    const { cycle, settings, storm, now } = this;
    // A fog's own overcast is left behind with it.
    const overhead = cycle.intensity - (cycle.fog - fog);
    const intensity = lerp(overhead, Math.min(overhead, OPEN_INTENSITY), smoothstep(0, 1, cycle.opening));
    blend(settings.rainy, settings.snowy, cycle.cold, storm);
    blend(settings.sunny, settings.cloudy, saturate(intensity), now);
    blend(now, storm, saturate(intensity - 1), now);
    blend(now, settings.foggy, fog, now);
  }

  private write(metresAboveSnowline: number, out: WeatherState): void {
    const { cycle, settings, now, fall } = this;
    const alpine = smoothstep(-0.5, 0.5, metresAboveSnowline / settings.sleetBandMetres);
    const blizzard = alpine * cycle.fall;
    out.kind = cycle.kind;
    out.cloudDensity = now.cloudDensity;
    out.cloudDarkness = now.cloudDarkness;
    out.lightDimming = now.lightDimming;
    out.skyDarkening = now.skyDarkening;
    out.starDimming = now.starDimming;
    out.windFactor = lerp(now.windFactor, settings.rainy.windFactor, blizzard);
    out.waveFactor = now.waveFactor;
    out.murk = lerp(now.murkFactor, settings.blizzardMurkFactor, blizzard) / settings.visibilityMetres;
    out.whiteout = lerp(now.whiteout, 1, blizzard);
    out.snow = fall * Math.max(cycle.cold, alpine);
    out.rain = fall - out.snow;
    out.wetness = this.wetness;
    out.snowCover = this.snowCover;
    out.sunShower = cycle.shower * smoothstep(0.7, 0.3, now.cloudDensity) * (1 - alpine);
  }
}
