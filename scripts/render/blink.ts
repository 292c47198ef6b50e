import { smoothstep } from '../math/scalar';
import type { Graphics } from './graphics';
import { ROUND_FRAMES } from './turns';
import { Vignette } from './vignette';

/** Blacks a headset's view out for one round of turns, and fades it in. A new place is then chosen for a part at a time. */
export class Blink {
  private readonly lid: Vignette;
  private shutFrames = 0;
  private opened = 1;

  constructor(private readonly graphics: Graphics) {
    this.lid = new Vignette(graphics);
  }

  shut(): void {
    this.shutFrames = ROUND_FRAMES;
    this.opened = 0;
  }

  /** `share` is how much of the fade passes in this frame. */
  update(share: number): void {
    this.graphics.blackedOut = this.shutFrames > 0;
    if (this.shutFrames > 0) this.shutFrames--;
    else this.opened = Math.min(1, this.opened + share);
    this.lid.visible = false;
    if (this.opened < 1) this.lid.show(0, 0, 1 - smoothstep(0, 1, this.opened));
  }

  open(): void {
    this.shutFrames = 0;
    this.update(1);
  }

  destroy(): void {
    this.open();
    this.lid.destroy();
  }
}
