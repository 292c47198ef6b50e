import { graphicsOf } from '../render/graphics';
import { LightningBolt, lightningBoltAttributes } from '../render/night-sky/lightning-bolt';
import type { WeatherKind } from '../state/weather-state';
import { Weather } from '../weather/weather';
import { weatherAttributes } from '../weather/weather-attributes';
import { component } from './component';

/** Turns the weather over, and publishes what it means for light, wind, air and ground. */
export class WeatherDriver extends component('weatherDriver', { ...weatherAttributes, ...lightningBoltAttributes }) {
  private weather!: Weather;
  private bolt!: LightningBolt;

  override initialize(): void {
    this.bolt = this.own(new LightningBolt(graphicsOf(this), this));
  }

  override postInitialize(): void {
    const { ground, launch } = this.stage;
    this.weather = new Weather(this, ground.seed, launch.weather);
    this.update(0);
  }

  override follows(attribute: string): boolean {
    return attribute !== 'startWeather';
  }

  override update(dt: number): void {
    const { intents, player, ground, weather } = this.stage;
    if (intents.weather) this.weather.request(intents.weather);
    this.weather.update(dt, player.position.y - ground.snowline, weather);
  }

  /** By now the floating origin has moved, if it is going to. */
  override postUpdate(): void {
    this.bolt.update(this.stage);
  }

  /** Whether the link or `hold` is keeping the weather from changing by itself. */
  get held(): boolean {
    return this.weather.held;
  }

  /** Brings a weather and keeps it. With `null`, the weather changes by itself again. */
  hold(kind: WeatherKind | null): void {
    this.weather.hold(kind);
  }
}
