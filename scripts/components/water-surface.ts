import { graphicsOf } from '../render/graphics';
import { Water, waterAttributes } from '../render/water';
import { component } from './component';

/** Draws the lakes and streams wherever the land dips below ChunkStreamer's `levels.water`. */
export class WaterSurface extends component('waterSurface', waterAttributes) {
  private water: Water | null = null;

  override postUpdate(dt: number): void {
    const { chunks } = this.stage;
    if (!chunks) return;
    this.water ??= this.own(new Water(graphicsOf(this), chunks));
    this.water.update(this, dt);
  }
}
