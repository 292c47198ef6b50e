import { component } from '../../core/component';
import { graphicsOf } from '../../engine/graphics';
import { prefersCalm } from '../../engine/page/prefers-calm';
import { sceneNameOf } from '../../engine/page/scene-name';
import { attributeEntry, type MenuEntry, menuOf } from '../menu/sim';
import { seasonOf } from '../vegetation/sim';
import { LightningBolt, lightningBoltAttributes } from './render/lightning-bolt';
import { Weather } from './sim/weather';
import { createWeatherState, WEATHER_KINDS, type WeatherKind } from './sim/weather-state';
import { weatherAttributes } from './weather-attributes';
import { WEATHER_CONDITIONS } from './weather-conditions';

/** Turns the weather over, and publishes what it means for light, wind, air and ground. */
export class WeatherDriver extends component('weatherDriver', { ...weatherAttributes, ...lightningBoltAttributes }) {
  static readonly runsAfter = ['cameraRig'];
  static readonly standIns = [
    { saveAs: 'weather', perScene: true, attributes: ['startWeather', 'automatic'] },
    // Soft lightning may be a matter of health, so no scene takes it from a player who asked for it.
    { saveAs: 'softenFlashes', attributes: ['softenFlashes'], keeps: true },
  ];
  static readonly conditions = WEATHER_CONDITIONS;

  private weather!: Weather;
  private bolt!: LightningBolt;

  override initialize(): void {
    this.bolt = this.own(new LightningBolt(graphicsOf(this), this));
    this.once('destroy', () => {
      // Readers count strikes, so that number must not go back.
      const { weather } = this.stage;
      Object.assign(weather, createWeatherState(), {
        lightning: Object.assign(weather.lightning, { flash: 0, bolt: 0 }),
      });
    });
  }

  override postInitialize(): void {
    const { ground, launch } = this.stage;
    this.weather = new Weather(this, ground.seed, launch.weather, () => seasonOf(this.stage) === 'summer');
    this.update(0);
    if (prefersCalm()) this.softenFlashes = true;
    const menu = menuOf(this.stage);
    const more = { label: 'Soften lightning', saveAs: 'softenFlashes' };
    this.own(menu.offer('Sky', [this.weatherEntry()]));
    this.own(menu.offer('Comfort', [attributeEntry<'softenFlashes'>(this, weatherAttributes, 'softenFlashes', more)]));
  }

  override follows(attribute: string): boolean {
    return attribute !== 'startWeather' && attribute !== 'automatic';
  }

  override update(dt: number): void {
    const { intents, player, ground, weather, fogLayer } = this.stage;
    if (intents.weather) this.weather.request(intents.weather);
    this.weather.update(dt, player.position.y - ground.snowline, weather, fogLayer.aboveShare);
    if (intents.weather) this.keepRequested();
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

  /** A key that changes a weather held in the menu changes what is held in the next visit too. */
  private keepRequested(): void {
    const { launch, score, weather } = this.stage;
    if (this.held && !launch.weather && !score.onTour) menuOf(this.stage).remember(this.saveAs, weather.kind);
  }

  private get saveAs(): string {
    return `weather.${sceneNameOf(this.stage)}`;
  }

  private weatherEntry(): MenuEntry {
    const { stage } = this;
    return {
      kind: 'choice',
      label: 'Weather',
      changes: 'weather',
      options: ['auto', ...WEATHER_KINDS],
      saveAs: this.saveAs,
      setByLink: stage.launch.weather !== undefined,
      get: () => (this.held ? stage.weather.kind : 'auto'),
      set: (kind) => {
        this.hold(kind === 'auto' ? null : (kind as WeatherKind));
        this.update(0);
      },
    };
  }
}
