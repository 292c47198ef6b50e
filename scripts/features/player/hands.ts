import { colour } from '../../core/attributes';
import { component } from '../../core/component';
import { needsScript } from '../../core/conditions';
import { graphicsOf } from '../../engine/graphics';
import { HandModels } from './render/hand-models';

const attributes = {
  controllerColour: colour('#d9d6cc', "The colour of a controller's shell."),
  accentColour: colour(
    '#6fe0c0',
    "The glow of a controller's trim, and of a button that is pressed; it tints the hands' cuffs.",
  ),
  handColour: colour('#c9bda6', 'The colour of the gloves on tracked hands.'),
};

/** Draws the player's controllers or tracked hands. */
export class Hands extends component('hands', attributes) {
  static readonly runsAfter = ['cameraRig'];
  static readonly conditions = [needsScript('*', 'headset')];

  private models!: HandModels;

  override initialize(): void {
    this.models = this.own(new HandModels(graphicsOf(this)));
    this.models.paint(this);
    this.on('attr', () => this.models.paint(this));
    this.on('disable', () => this.models.hide());
  }

  override update(): void {
    if (this.stage.tracking.active) this.models.follow();
    else this.models.hide();
  }
}
