import {
  BLENDEQUATION_ADD,
  BLENDMODE_CONSTANT,
  BLENDMODE_ZERO,
  BlendState,
  type CameraComponent,
  Color,
  DepthState,
  type Material,
} from 'playcanvas';
import type { Graphics } from './graphics';

/** debug-colour.glsl goes by their places in this list. */
export const DEBUG_VIEWS = ['none', 'elevation', 'biome', 'flow', 'chunks', 'detail', 'normals', 'overdraw'] as const;
type View = (typeof DEBUG_VIEWS)[number];

/** Each layer multiplies a white screen by the blend colour, which runs it through yellow and red to black. */
const DARKEN = new BlendState(true, BLENDEQUATION_ADD, BLENDMODE_ZERO, BLENDMODE_CONSTANT);

export class DebugView {
  private shown: View = 'none';
  private restore: (() => void)[] = [];

  constructor(private readonly graphics: Graphics) {}

  show(view: View): void {
    if (view === this.shown) return;
    this.shown = view;
    for (const undo of this.restore.splice(0)) undo();
    this.graphics.setFeature('DEBUG_VIEW', view !== 'none' && view !== 'overdraw');
    this.graphics.setUniform('uDebugView', DEBUG_VIEWS.indexOf(view));
    if (view === 'overdraw') this.countLayers();
  }

  destroy(): void {
    this.show('none');
  }

  private countLayers(): void {
    const { app, device, layer } = this.graphics;
    device.setBlendColor(0.94, 0.8, 0.55, 1);
    for (const material of new Set(layer.meshInstances.map((instance) => instance.material as Material))) {
      const [blendState, depthState] = [material.blendState.clone(), material.depthState.clone()];
      material.blendState = DARKEN;
      material.depthState = DepthState.NODEPTH;
      this.restore.push(() => Object.assign(material, { blendState, depthState }));
    }
    for (const camera of app.root.findComponents('camera') as CameraComponent[]) {
      const clearColor = camera.clearColor.clone();
      camera.clearColor = Color.WHITE;
      this.restore.push(() => Object.assign(camera, { clearColor }));
    }
  }
}
