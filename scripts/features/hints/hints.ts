import { quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { graphicsOf } from '../../engine/graphics';
import { menuOf } from '../menu/sim';
import { HintSign } from './render/hint-sign';
import { HintSequence } from './sim/hint-sequence';
import { HintLine } from './ui/hint-line';

const attributes = {
  showSeconds: quantity(9, [2, 120], 's', 'How long a hint stays if it is not followed.'),
};

/** Teaches a new player the controls of whatever they are playing with, once. */
export class Hints extends component('hints', attributes) {
  private sequence: HintSequence | null = null;
  private line!: HintLine;
  private sign: HintSign | null = null;

  override initialize(): void {
    const { stage } = this;
    if (stage.launch.hud === false) return;
    this.sequence = new HintSequence(stage, menuOf(stage), this);
    this.line = this.own(new HintLine());
    if (this.app.xr?.supported) this.sign = this.own(new HintSign(graphicsOf(this)));
    this.on('disable', () => {
      this.line.show(null);
      this.sign?.hide();
    });
  }

  override postUpdate(dt: number): void {
    const { sequence } = this;
    const { loading, view } = this.stage;
    if (!sequence || !loading.finished) return;
    sequence.update(dt);
    this.line.show(view.inVr ? null : sequence.showing);
    if (view.inVr) this.sign?.update(sequence.showing, dt);
    else this.sign?.hide();
  }
}
