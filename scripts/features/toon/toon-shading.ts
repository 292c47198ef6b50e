import { colour, quantity, whole } from '../../core/attributes';
import { component } from '../../core/component';
import { needs, needsScript } from '../../core/conditions';
import { rgb, toLinear } from '../../core/math/colour';
import { RADIANS_PER_DEGREE } from '../../core/math/scalar';
import { writeColour } from '../../engine/frame-uniforms';
import { graphicsOf } from '../../engine/graphics';
import type { LandSettings } from '../terrain/sim';

const attributes = {
  bands: whole(3, [2, 8], 'How many steps of light there are, the shade included.'),
  outlineColour: colour('#05040c', 'The colour of the lines round plants and along cliffs.'),
  outlineWidth: quantity(0.14, [0, 1], '°', 'How wide those lines look.'),
};

/** Draws the land, water and plants in flat bands of light with outlines. It needs no full-screen pass, so VR has it too. */
export class ToonShading extends component('toonShading', attributes) {
  static readonly conditions = [
    needs(
      'outlineColour',
      '"outlineWidth" above 0',
      ({ own, cast }) => own.outlineWidth !== 0 || Boolean(cast.of<LandSettings>('chunkStreamer')?.terraces.step),
    ),
    needsScript('outlineColour outlineWidth', 'chunkStreamer'),
  ];

  private readonly ink = rgb();

  override initialize(): void {
    const graphics = graphicsOf(this);
    graphics.setFeature('TOON', true);
    this.once('destroy', () => graphics.setFeature('TOON', false));
  }

  override follows(): boolean {
    return true;
  }

  override postUpdate(): void {
    const { frame } = graphicsOf(this);
    frame.uToonBands[0] = this.bands;
    writeColour(frame.uOutline, toLinear(this.outlineColour, this.ink));
    frame.uOutline[3] = this.outlineWidth * RADIANS_PER_DEGREE;
  }
}
