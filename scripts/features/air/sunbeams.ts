import { component } from '../../core/component';
import { needsAny, needsScript } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { BeamDraw } from './render/beam-draw';
import { beamAttributes } from './sim/beams';

/** Shafts of sunlight and moonlight through gaps in the canopy, in a headset as on a screen. */
export class Sunbeams extends component('sunbeams', beamAttributes) {
  static readonly runsAfter = ['skyController'];
  static readonly conditions = [
    needsScript('*', 'skyController'),
    needsAny('moonlight mistGain width length', 'strength'),
  ];

  private draw!: BeamDraw;

  override initialize(): void {
    this.draw = this.own(new BeamDraw(graphicsOf(this)));
    this.on('disable', () => {
      this.draw.visible = false;
    });
  }

  override postUpdate(): void {
    this.draw.update(this);
  }
}
