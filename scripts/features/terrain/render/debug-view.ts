import type { Graphics } from '../../../engine/graphics';
import { OverdrawView } from '../../../engine/overdraw-view';
import { DEBUG_VIEWS, type View } from '../sim/debug-views';

export class DebugView {
  private shown: View = 'none';
  private overdraw: OverdrawView | null = null;

  constructor(private readonly graphics: Graphics) {}

  show(view: View): void {
    if (view === this.shown) return;
    this.shown = view;
    this.graphics.setFeature('DEBUG_VIEW', view !== 'none' && view !== 'overdraw');
    this.graphics.setUniform('uDebugView', DEBUG_VIEWS.indexOf(view));
    this.overdraw?.destroy();
    this.overdraw = view === 'overdraw' ? new OverdrawView(this.graphics) : null;
  }

  destroy(): void {
    this.show('none');
  }
}
