import { approach } from '../../../core/math/scalar';
import type { Graphics } from '../../../engine/graphics';
import { INKS, Panel, SIGN_ORDER, StandingSign } from '../../signs';
import type { Hint } from '../sim/hint-sequence';

const FADE_SECONDS = 0.4;
const SIZE = 28;

/** A hint in a headset: a small sign below the line of sight, which fades in and out. */
export class HintSign extends Panel {
  private readonly sign: StandingSign;
  private hint: Hint | null = null;
  private opacity = 0;

  constructor(graphics: Graphics) {
    super(graphics, 128, SIGN_ORDER.hint);
    this.sign = new StandingSign(graphics.stage, 0.0016);
  }

  update(hint: Hint | null, dt: number): void {
    if (this.opacity === 0) {
      if (!hint) return;
      this.layOut(hint);
    }
    this.opacity = approach(this.opacity, Number(hint === this.hint && !this.sign.lost), dt / FADE_SECONDS);
    this.sign.show(this, this.opacity);
  }

  hide(): void {
    this.opacity = 0;
    this.visible = false;
  }

  private layOut(hint: Hint): void {
    this.hint = hint;
    this.sign.standAhead(1.4, 0.42);
    this.box(0, 0, this.glyphs.width(hint.text, SIZE) + 70, 104, 28, INKS.backing);
    this.text(hint.title, 0, -21, 24, INKS.accent, 0.5);
    this.text(hint.text, 0, 18, SIZE, INKS.text, 0.5);
    this.finish();
  }
}
