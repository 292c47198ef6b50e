import { component } from '../../core/component';
import { needs } from '../../core/conditions';
import { whileEnabled } from '../../core/while-enabled';
import { graphicsOf } from '../../engine/graphics';
import { signsOf } from './render/signs';
import { signAttributes } from './sign-attributes';

/** A wooden sign with words or a picture on it. */
export class SignBoard extends component('signBoard', signAttributes) {
  static readonly several = true;
  static readonly movesNothing = true;
  static readonly conditions = [
    needs('font align textColour', 'a "text"', ({ own }) => own.text !== ''),
    needs('bothSides', 'a "text" or a "picture"', ({ own }) => own.text !== '' || own.picture !== ''),
    needs('postHeight', 'a "mount" of "post"', ({ own }) => own.mount === 'post'),
    needs('woodColour', 'a "mount" of "post" or "board"', ({ own }) => own.mount !== 'paint'),
  ];

  /** Asked for now, so that even a sign that starts switched off has its shaders linked while the scene loads. */
  private readonly signs = signsOf(graphicsOf(this));

  override initialize(): void {
    whileEnabled(this, () => this.signs.add(this.entity, this));
  }
}
