import { graphicsOf } from '../render/graphics';
import { Grass, grassAttributes } from '../render/grass';
import { BuiltOnLand } from './built-on-land';
import { component } from './component';

/** Grows blades of grass wherever the land allows, bending in the wind and parting round the player. */
export class GrassField extends component('grassField', grassAttributes) {
  private readonly built = this.own(new BuiltOnLand((chunks) => new Grass(graphicsOf(this), chunks)));

  /** What is being drawn, for readouts. */
  get grass(): Grass | null {
    return this.built.current;
  }

  override follows(): boolean {
    return true;
  }

  override postUpdate(): void {
    this.built.on(this.stage.chunks)?.update(this);
  }
}
