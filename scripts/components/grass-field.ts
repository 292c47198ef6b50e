import { graphicsOf } from '../render/graphics';
import { Grass, grassAttributes } from '../render/grass';
import { component } from './component';

/** Grows blades of grass wherever the land allows, bending in the wind and parting round the player. */
export class GrassField extends component('grassField', grassAttributes) {
  private grass: Grass | null = null;

  override postUpdate(): void {
    const { chunks } = this.stage;
    if (!chunks) return;
    this.grass ??= this.own(new Grass(graphicsOf(this), chunks));
    this.grass.update(this);
  }
}
