import { quantity, span } from '../../core/attributes';
import { component } from '../../core/component';
import { needsScript } from '../../core/conditions';
import { damp, lerp, RADIANS_PER_DEGREE, saturate } from '../../core/math/scalar';
import { graphicsOf } from '../../engine/graphics';
import { Vignette } from './render/vignette';
import { vection } from './sim/vection';

const attributes = {
  opening: span([10, 55], [5, 60], '°', 'The clear angle about the middle of the view, at its narrowest and widest.'),
  softness: quantity(20, [1, 28], '°', 'The width of the fade from clear to dark.'),
  fullSpeed: quantity(6, [0.5, 50], 'm/s', 'The speed at which the view has closed in as far as the player allows.'),
  closeRate: quantity(9, [0.5, 50], '/s', 'How quickly the view closes in.'),
  openRate: quantity(4, [0.5, 50], '/s', 'How quickly it opens again.'),
};

/** It fades in over this much of its travel, since a wide headset sees it even at its widest. */
const FADE_SHARE = 0.15;

/** Darkens the edges of a headset's view while the player glides or turns. */
export class ComfortVignette extends component('comfortVignette', attributes) {
  static readonly runsAfter = ['cameraRig'];
  static readonly conditions = [needsScript('*', 'headset')];

  private vignette!: Vignette;
  private closed = 0;

  override initialize(): void {
    this.vignette = this.own(new Vignette(graphicsOf(this)));
    this.on('disable', () => {
      this.vignette.visible = false;
    });
  }

  override update(dt: number): void {
    const { view, preferences } = this.stage;
    const wanted = preferences.vignette * vection(this.stage, this.fullSpeed);
    this.closed = view.inVr ? damp(this.closed, wanted, wanted > this.closed ? this.closeRate : this.openRate, dt) : 0;
    this.vignette.visible = false;
    if (this.closed < 0.005) return;
    const clear = lerp(this.opening[1], this.opening[0], this.closed) * RADIANS_PER_DEGREE;
    this.vignette.show(clear, clear + this.softness * RADIANS_PER_DEGREE, saturate(this.closed / FADE_SHARE));
  }
}
