import { Crows } from '../fauna/crows';
import { flockAttributes } from '../fauna/flock-attributes';
import { CrowDraw } from '../render/fauna/crow-draw';
import { graphicsOf } from '../render/graphics';
import { component } from './component';

/** Flocks of crows that circle the player by day and roost at night. */
export class CrowFlocks extends component('crowFlocks', flockAttributes) {
  private crows!: Crows;
  private draw!: CrowDraw;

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
    this.draw.show(this.crows.advance(dt, this.draw.floats), this);
  }
}
