import { Crows } from '../fauna/crows';
import { flockAttributes } from '../fauna/flock-attributes';
import { point } from '../math/vector';
import { CrowDraw } from '../render/fauna/crow-draw';
import { graphicsOf } from '../render/graphics';
import { hasTurn } from '../render/turns';
import { component } from './component';

/** The crows are steered at the first turn after this long. In between they coast, in the vertex shader. */
const STEP_SECONDS = 1 / 25;

/** Flocks of crows that circle the player by day and roost at night. */
export class CrowFlocks extends component('crowFlocks', flockAttributes) {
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
    const due = this.coasted >= STEP_SECONDS && hasTurn(this.app, 'upkeep');
    if (due || view.origin.x !== origin.x || view.origin.z !== origin.z) {
      draw.show(this.crows.advance(this.coasted, draw.floats), this);
      Object.assign(origin, view.origin);
      this.coasted = 0;
    }
    draw.coast(this.coasted);
  }
}
