import { component } from '../../core/component';
import { needsAny, needsTrees } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { MoteDraw } from './render/mote-draw';
import { moteAttributes, SeasonalAir } from './sim/seasonal-air';

/** Dust, pollen and falling leaves, by season, which shine where the light reaches them. */
export class Motes extends component('motes', moteAttributes) {
  static readonly conditions = [
    needsTrees('dust leaves leafSize'),
    needsAny('pollenColour', 'pollen'),
    needsAny('leafSize', 'leaves'),
  ];

  private readonly air = new SeasonalAir();
  private draw!: MoteDraw;

  override initialize(): void {
    this.draw = this.own(new MoteDraw(graphicsOf(this)));
    this.on('disable', () => {
      this.draw.visible = false;
    });
  }

  override postUpdate(dt: number): void {
    this.air.advance(this.stage, this, dt);
    this.draw.update(this.air, this);
  }
}
