import { between, type Random } from '../../../core/math/random';
import { approach, saturate } from '../../../core/math/scalar';
import type { WeatherSettings } from '../weather-attributes';
import type { WeatherKind } from './weather-state';

const INTENSITY: Readonly<Record<WeatherKind, number>> = { sunny: 0, cloudy: 1, foggy: 1, rainy: 2, snowy: 2 };
/** The share of full rain that is left when the sun breaks through. */
const SHOWER_RAIN = 0.4;

/** The weather's state machine: it holds a weather, draws the next, and moves there. */
export class WeatherCycle {
  /** 0 is sunny, 1 cloudy, 2 a storm. */
  intensity: number;
  fog: number;
  /** The share of what falls on the lowlands that is snow. */
  cold: number;
  /** Rises while the tail of the rain stands in sunlight. */
  shower = 0;
  /** Rises with `shower` when the rain ends by itself: the clouds part, and a few drops still fall. */
  opening = 0;
  /** Set while the weather must not change by itself. */
  held = false;
  private asked = false;
  private holdLeft: number;
  private showerLeft = 0;

  constructor(
    private readonly settings: WeatherSettings,
    private readonly random: Random,
    public kind: WeatherKind,
    private readonly isSummer: () => boolean,
  ) {
    this.intensity = INTENSITY[kind];
    this.fog = kind === 'foggy' ? 1 : 0;
    this.cold = kind === 'snowy' ? 1 : 0;
    this.holdLeft = this.drawHold();
  }

  /** How hard it rains or snows. */
  get fall(): number {
    return saturate(this.intensity - 1);
  }

  /** Changes quickly, as the player has asked. */
  request(kind: WeatherKind): void {
    this.headFor(kind);
    this.asked = true;
    if (kind !== 'sunny') this.showerLeft = 0;
  }

  step(dt: number): void {
    const { kind, settings } = this;
    const change = dt / (this.asked ? settings.requestSeconds : settings.transitionSeconds);
    const fallBefore = this.fall;
    const fog = kind === 'foggy' ? 1 : 0;
    // Snow that is ending stays snow; before anything falls, the air is free to be warm or cold at once.
    const falling = fallBefore > 0 || this.opening > 0;
    if (INTENSITY[kind] === 2) this.cold = approach(this.cold, kind === 'snowy' ? 1 : 0, falling ? change : 1);
    this.intensity = approach(this.intensity, INTENSITY[kind], change);
    this.fog = approach(this.fog, fog, change);
    this.stepShower(fallBefore, dt);

    const arrived = this.intensity === INTENSITY[kind] && this.fog === fog;
    if (!arrived || this.held || !settings.automatic) return;
    this.holdLeft -= dt;
    if (this.holdLeft > 0) return;
    this.headFor(this.drawNext());
    this.asked = false;
  }

  private stepShower(fallBefore: number, dt: number): void {
    const { sunShowerSeconds, requestSeconds } = this.settings;
    const rainEnding = fallBefore > SHOWER_RAIN && this.fall <= SHOWER_RAIN && this.cold < 0.5;
    if (rainEnding && (!this.asked || this.kind === 'sunny')) this.showerLeft = sunShowerSeconds;
    this.showerLeft = INTENSITY[this.kind] === 2 ? 0 : Math.max(0, this.showerLeft - dt);
    const showering = this.showerLeft > 0 ? 1 : 0;
    const slowly = dt / Math.max(1, sunShowerSeconds / 4);
    const quickly = dt / requestSeconds;
    this.shower = approach(this.shower, showering, this.asked && this.kind !== 'sunny' ? quickly : slowly);
    this.opening = this.asked ? approach(this.opening, 0, quickly) : approach(this.opening, showering, slowly);
  }

  private headFor(kind: WeatherKind): void {
    this.kind = kind;
    this.holdLeft = this.drawHold();
  }

  private drawHold(): number {
    const { holdSeconds } = this.settings;
    return between(this.random, holdSeconds[0], holdSeconds[1]);
  }

  private drawNext(): WeatherKind {
    const { random, settings } = this;
    switch (this.kind) {
      case 'sunny':
        return random() < settings.fogChance ? 'foggy' : 'cloudy';
      case 'cloudy':
        if (random() >= settings.rainChance) return 'sunny';
        return random() < settings.snowChance && (settings.snowInSummer || !this.isSummer()) ? 'snowy' : 'rainy';
      case 'foggy':
        return 'sunny';
      default:
        return 'cloudy';
    }
  }
}
