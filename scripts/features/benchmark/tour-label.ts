import type { AppBase, EventHandle } from 'playcanvas';
import type { Stage } from '../../core/stage';
import { graphicsOf } from '../../engine/graphics';
import { HintLine, HintSign } from '../hints';
import type { Hint } from '../hints/sim';

/** Says why the player is being carried about, where hints are otherwise shown. */
export class TourLabel {
  private hint: Hint | null = null;
  private readonly view: HintLine | HintSign;
  private readonly following?: EventHandle;

  constructor(app: AppBase, stage: Stage) {
    const view = stage.view.inVr ? new HintSign(graphicsOf({ app, stage })) : new HintLine();
    this.view = view;
    // After the scripts, so that the sign stands where the room is in this frame.
    if (view instanceof HintSign) this.following = app.on('update', (dt: number) => view.update(this.hint, dt));
  }

  show(title: string, text: string): void {
    this.hint = { title, text };
    if (this.view instanceof HintLine) this.view.show(this.hint);
  }

  destroy(): void {
    this.following?.off();
    this.view.destroy();
  }
}
