import type { Material } from 'playcanvas';
import { createQuads, Drawable } from './drawable';
import type { Graphics } from './graphics';
import { HORIZON_DEFINES } from './horizon-map';
import { ListedPlants } from './listed-plants';
import { createMaterial, DRAW_ORDER } from './material';
import { ROW_PLANTS } from './shader-constants';

function createLook(snowy: boolean): Material {
  const defines = { ...HORIZON_DEFINES, SNOWY: snowy };
  return createMaterial({ shader: 'billboard', blend: 'cutout', twoSided: true, defines });
}

/** An instance of one quad costs more to start than to draw, so each instance draws a whole row of the list. */
export class Billboards extends ListedPlants {
  /** Takes the place of this draw while snow lies, with a longer shader. */
  private readonly snowy: Drawable;

  constructor(graphics: Graphics, capacity: number) {
    const quads = createQuads(graphics.device, ROW_PLANTS);
    super(graphics, quads, createLook(false), DRAW_ORDER.billboards, capacity, ROW_PLANTS);
    this.snowy = new Drawable(graphics, quads, createLook(true), DRAW_ORDER.billboards);
    this.feed(this.snowy);
  }

  /** Call once a frame, after any `commit`. */
  show(): void {
    const rows = this.instance.instancingCount;
    const snowLies = this.graphics.stage.weather.snowCover > 0;
    this.visible = rows > 0 && !snowLies;
    this.snowy.visible = rows > 0 && snowLies;
    this.snowy.instance.instancingCount = rows;
  }

  override destroy(): void {
    this.snowy.destroy();
    super.destroy();
  }
}
