import { quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { answersTo, needsAny, needsTrees } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { Rainbow } from './render/rainbow';
import { Rainfall, rainfallAttributes } from './render/rainfall';
import { Shelter } from './render/shelter';

const attributes = {
  ...rainfallAttributes,
  rainbow: quantity(1, [0, 3], '', 'The brightness of the bow when a low sun meets the end of rain.'),
};

/** Draws the rain and snow that WeatherDriver brings, and the rainbow after them. */
export class Precipitation extends component('precipitation', attributes) {
  static readonly runsAfter = ['skyController'];
  static readonly conditions = [
    answersTo('*', 'weatherDriver'),
    needsAny('radius height rainSpeed snowSpeed windLean throughCanopy', 'amount'),
    answersTo('windLean', 'windDriver'),
    needsTrees('throughCanopy'),
  ];

  private rainfall!: Rainfall;
  private shelter!: Shelter;
  private bow!: Rainbow;

  override initialize(): void {
    this.rainfall = this.own(new Rainfall(graphicsOf(this)));
    this.shelter = this.own(new Shelter(graphicsOf(this)));
    this.bow = this.own(new Rainbow(graphicsOf(this)));
    this.on('disable', () => {
      this.rainfall.visible = false;
      this.bow.visible = false;
    });
  }

  override follows(): boolean {
    return true;
  }

  override postUpdate(dt: number): void {
    this.rainfall.update(this, dt);
    this.shelter.update(dt);
    this.bow.update(this.rainbow);
  }
}
