import { component } from '../../core/component';
import { answersTo, needsAny } from '../../core/conditions';
import { point } from '../../core/math/vector';
import { graphicsOf } from '../../engine/graphics';
import { UPKEEP } from '../../engine/time-slice';
import { flockAttributes } from './flock-attributes';
import { CrowDraw } from './render/crow-draw';
import { Crows } from './sim/crows';

/** The crows are steered at the first turn after this long. In between they coast, in the vertex shader. */
const STEP_SECONDS = 1 / 25;

/** Flocks of crows that circle the player by day and roost at night. */
export class CrowFlocks extends component('crowFlocks', flockAttributes) {
  static readonly conditions = [
    needsAny(
      'birds altitude clearance orbitRadius speed scatter wingspan flapRate glideShare roostBelow shelterAbove',
      'flocks',
    ),
    answersTo('shelterAbove', 'weatherDriver'),
  ];

  private crows!: Crows;
  private draw!: CrowDraw;
  private coasted = 0;
  private readonly origin = point(Number.NaN);

  override postInitialize(): void {
    this.crows = new Crows(this.stage, this);
    this.draw = this.own(new CrowDraw(graphicsOf(this)));
    const leave = (): void => {
      this.draw.visible = false;
      this.stage.wildlife.flocks.length = 0;
    };
    this.on('disable', leave);
    this.once('destroy', leave);
  }

  override postUpdate(dt: number): void {
    const { draw, origin } = this;
    const { view } = this.stage;
    this.coasted += dt;
    const due = this.coasted >= STEP_SECONDS && UPKEEP.isDue(this.app);
    if (due || view.origin.x !== origin.x || view.origin.z !== origin.z) {
      draw.show(this.crows.advance(this.coasted, draw.floats), this);
      Object.assign(origin, view.origin);
      this.coasted = 0;
    }
    draw.coast(this.coasted);
  }
}
