import { component } from '../../core/component';
import { whileEnabled } from '../../core/while-enabled';
import { graphicsOf } from '../../engine/graphics';
import { fireAttributes } from './fire-attributes';
import { firesOf } from './fires';

/** A wood fire in a ring of stones, with its flames, sparks, smoke, light and crackle. */
export class Campfire extends component('campfire', fireAttributes) {
  static readonly several = true;
  static readonly movesNothing = true;

  /** Asked for now, so that even a fire that starts switched off has its shaders linked while the scene loads. */
  private readonly fires = firesOf(graphicsOf(this));

  override initialize(): void {
    whileEnabled(this, () => this.fires.add(this.entity, this));
  }
}
