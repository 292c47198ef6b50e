import type { Graphics } from '../../../engine/graphics';
import { OverdrawView } from '../../../engine/overdraw-view';

/** debug-colour.glsl goes by their places in this list. */
export const DEBUG_VIEWS = ['none', 'elevation', 'biome', 'flow', 'chunks', 'detail', 'normals', 'overdraw'] as const;
type View = (typeof DEBUG_VIEWS)[number];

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
