import {
  BLENDEQUATION_ADD,
  BLENDMODE_CONSTANT,
  BLENDMODE_ONE,
  BLENDMODE_ZERO,
  BlendState,
  type CameraComponent,
  Color,
  Layer,
  type Material,
  SORTMODE_MANUAL,
} from 'playcanvas';
import type { Graphics } from './graphics';
import { drawsIn } from './internals/draws';

/** Each layer multiplies a white screen by this, which runs it through yellow and red to black. */
export const LAYER_TINT = [0.94, 0.8, 0.55] as const;
const DARKEN = new BlendState(true, BLENDEQUATION_ADD, BLENDMODE_ZERO, BLENDMODE_CONSTANT);
const KEEP = new BlendState(true, BLENDEQUATION_ADD, BLENDMODE_ZERO, BLENDMODE_ONE);

const cutsOut = ({ depthWrite, alphaToCoverage, alphaTest }: Material): boolean =>
  depthWrite && (alphaToCoverage || alphaTest > 0);
const occludes = (material: Material): boolean => material.depthWrite && !material.transparent && !cutsOut(material);

/**
 * Shows how often a tiled GPU shades each pixel, as the benchmark counts it. A first pass lays down the depth of plain
 * opaque draws. A second counts every pixel of a cut-out that those leave in sight, its clear parts too. The world's
 * own pass then counts the rest, wherever nothing before it is nearer.
 */
export class OverdrawView {
  private readonly occluders = new Layer({ name: 'Occluders', opaqueSortMode: SORTMODE_MANUAL });
  private readonly cutouts = new Layer({ name: 'Cut-outs', opaqueSortMode: SORTMODE_MANUAL });
  private readonly afterPass: (() => void)[] = [];
  private readonly atEnd: (() => void)[] = [];

  constructor(private readonly graphics: Graphics) {
    const { app, device, layer } = graphics;
    const { layers } = app.scene;
    device.setBlendColor(...LAYER_TINT, 1);
    for (const pass of [this.occluders, this.cutouts]) {
      layers.insertOpaque(pass, layers.getOpaqueIndex(layer));
      this.atEnd.push(() => {
        pass.clearMeshInstances(true);
        layers.remove(pass);
      });
    }
    for (const camera of app.root.findComponents('camera') as CameraComponent[]) {
      const before = { clearColor: camera.clearColor.clone(), layers: [...camera.layers] };
      camera.clearColor = Color.WHITE;
      camera.layers = [...camera.layers, this.occluders.id, this.cutouts.id];
      this.atEnd.push(() => Object.assign(camera, before));
    }
    const handles = [
      app.on('prerender', this.sortDraws, this),
      app.scene.on('prerender:layer', this.startPass, this),
      app.scene.on('postrender:layer', this.endPass, this),
    ];
    for (const handle of handles) this.atEnd.push(() => handle.off());
  }

  destroy(): void {
    for (const undo of this.atEnd) undo();
  }

  /** In every frame, since draws come and go. */
  private sortDraws(): void {
    const meshInstances = drawsIn(this.graphics.layer);
    for (const pass of [this.occluders, this.cutouts]) pass.clearMeshInstances(true);
    this.occluders.addMeshInstances(
      meshInstances.filter(({ material }) => occludes(material as Material)),
      true,
    );
    this.cutouts.addMeshInstances(
      meshInstances.filter(({ material }) => cutsOut(material as Material)),
      true,
    );
  }

  private startPass(_camera: CameraComponent, pass: Layer): void {
    for (const material of new Set(drawsIn(pass).map((instance) => instance.material as Material))) {
      const { blendState, depthState, depthWrite, alphaToCoverage } = material;
      const blended = blendState.clone();
      const counts = pass === this.cutouts || (pass !== this.occluders && !cutsOut(material));
      // In place, or the engine would move the draw among the transparent ones.
      blendState.copy(counts ? DARKEN : KEEP);
      depthState.write &&= pass !== this.cutouts;
      material.alphaToCoverage &&= pass !== this.cutouts;
      this.afterPass.push(() => {
        blendState.copy(blended);
        depthState.write = depthWrite;
        material.alphaToCoverage = alphaToCoverage;
      });
    }
    if (pass !== this.cutouts) return;
    const [cutoff] = this.graphics.frame.uCutoff;
    this.setCutoff(0);
    this.afterPass.push(() => this.setCutoff(cutoff));
  }

  private endPass(): void {
    for (const undo of this.afterPass.splice(0)) undo();
  }

  private setCutoff(coverage: number): void {
    this.graphics.frame.uCutoff[0] = coverage;
    this.graphics.sendFrame();
  }
}
