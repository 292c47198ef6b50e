import { component } from '../../core/component';
import { needsScript } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { BuiltOnLand } from '../terrain';
import { needsNaturalLook } from '../terrain/sim';
import { Water, waterAttributes } from './render/water';

/** Draws water wherever the land dips below ChunkStreamer's `levels.water`, and in its rivers and lakes. */
export class WaterSurface extends component('waterSurface', waterAttributes) {
  static readonly conditions = [needsScript('*', 'chunkStreamer'), needsNaturalLook('clarity ripples foamDepth')];

  private readonly water = this.own(new BuiltOnLand((chunks) => new Water(graphicsOf(this), chunks)));

  override follows(): boolean {
    return true;
  }

  override postUpdate(dt: number): void {
    this.water.on(this.stage.chunks)?.update(this, dt);
  }
}
