import { component } from '../../core/component';
import { answersTo } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { needsNight } from '../sky/sim';
import { FireflyDraw } from './render/firefly-draw';
import { FireflyHomes, firefliesOut, fireflyAttributes } from './sim/firefly-homes';

/** Fireflies over dry ground below the treeline, by night. */
export class Fireflies extends component('fireflies', fireflyAttributes) {
  static readonly conditions = [
    needsNight<{ wakeBelow: number }>(
      'spacing height drift glowSize colours rainShyness',
      ({ wakeBelow }) => wakeBelow,
    ),
    answersTo('rainShyness', 'weatherDriver'),
  ];

  private homes!: FireflyHomes;
  private draw!: FireflyDraw;

  override initialize(): void {
    this.homes = new FireflyHomes(this.stage, this);
    this.draw = this.own(new FireflyDraw(graphicsOf(this)));
    this.on('attr', () => this.homes.forget());
    this.on('disable', () => {
      this.draw.visible = false;
    });
  }

  override postUpdate(): void {
    const { homes, draw } = this;
    const shareOut = firefliesOut(this.stage, this);
    // Homes are found behind the loading screen at any hour, which leaves little for a player who winds on to dusk.
    const count = shareOut > 0 || !this.stage.loading.finished ? homes.write(draw.floats) : -1;
    if (count >= 0) draw.commit(count);
    draw.show(shareOut, homes.reachMetres, this);
  }
}
