import { component } from '../../core/component';
import { needsAny, needsScript } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { menuOf, percent, type Slider } from '../menu/sim';
import { BuiltOnLand } from '../terrain';
import { Grass, grassAttributes } from './render/grass';

/** Grows blades of grass wherever the land allows, bending in the wind and parting round the player. */
export class GrassField extends component('grassField', grassAttributes) {
  static readonly conditions = [
    needsScript('*', 'chunkStreamer'),
    needsAny('height bladeWidth partingRadius', 'density'),
  ];

  private readonly built = this.own(new BuiltOnLand((chunks) => new Grass(graphicsOf(this), chunks)));
  /** The player's share of the scene's density, so that one saved choice suits a forest floor and a prairie alike. */
  private share = 1;

  /** What is being drawn, for readouts. */
  get grass(): Grass | null {
    return this.built.current;
  }

  override follows(): boolean {
    return true;
  }

  override initialize(): void {
    const slider: Slider = {
      kind: 'slider',
      label: 'Grass density',
      description: 'How thickly the grass grows.',
      saveAs: 'grass.density',
      limits: [0, 2],
      step: 0.05,
      format: percent,
      get: () => this.share,
      set: (value) => {
        this.share = value;
      },
    };
    this.own(menuOf(this.stage).offer('Graphics', [slider]));
  }

  override postUpdate(): void {
    this.built.on(this.stage.chunks)?.update(this, this.share);
  }
}
