import { graphicsOf } from '../render/graphics';
import { Grass, grassAttributes } from '../render/grass';
import { BuiltOnLand } from './built-on-land';
import { component } from './component';

/** Grows blades of grass wherever the land allows, bending in the wind and parting round the player. */
export class GrassField extends component('grassField', grassAttributes) {
  private readonly grass = this.own(new BuiltOnLand((chunks) => new Grass(graphicsOf(this), chunks)));

  /** How many blades are being drawn. */
  get blades(): number {
    return this.grass.current?.blades ?? 0;
  }

  override follows(): boolean {
    return true;
  }

  override postUpdate(): void {
    this.grass.on(this.stage.chunks)?.update(this);
  }
}
