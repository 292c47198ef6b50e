import type { AppBase, MeshInstance, ShaderMaterial } from 'playcanvas';
import { glOf } from '../../engine/internals/device';
import { everyDraw } from '../../engine/internals/draws';
import { BATCH_BLADES } from '../../features/grass/sim';
import { type DrawCall, interceptDraws, trianglesOf } from './draw-calls';
import { FragmentCounter } from './fragment-counter';

export interface Tally {
  draws: number;
  triangles: number;
}

/** A frame's draws: those into the view, and those into the shadow map and the other maps. */
export type FrameTally = Record<'view' | 'offscreen', Tally>;

const blank = (): FrameTally => ({ view: { draws: 0, triangles: 0 }, offscreen: { draws: 0, triangles: 0 } });

/** Counts what reaches WebGL, as the benchmark does. */
export class Census {
  private readonly gl: WebGL2RenderingContext;
  private stop: () => void;
  private tally = blank();
  private alsoSee: ((call: DrawCall) => void) | undefined;

  constructor(private readonly app: AppBase) {
    this.gl = glOf(app.graphicsDevice);
    this.stop = this.listen();
    app.graphicsDevice.on('devicerestored', this.listenAgain, this);
  }

  destroy(): void {
    this.stop();
    this.app.graphicsDevice.off('devicerestored', this.listenAgain, this);
  }

  /** What has been drawn since this was last called. */
  take(): FrameTally {
    const { tally } = this;
    this.tally = blank();
    return tally;
  }

  /** How many times each pixel of the view is shaded. It waits for the GPU after every draw, so the view stalls. */
  async countLayers(): Promise<number> {
    const counter = new FragmentCounter(this.gl);
    const nextFrame = (): Promise<void> => new Promise((resolve) => this.app.once('frameend', resolve));
    let fragments = 0;
    try {
      this.alsoSee = (call) => counter.noteOccluder(call);
      await nextFrame();
      this.alsoSee = (call) => {
        if (!call.offscreen) fragments += counter.count(call).fragments;
      };
      await nextFrame();
    } finally {
      this.alsoSee = undefined;
      counter.destroy();
    }
    return fragments / (this.gl.canvas.width * this.gl.canvas.height);
  }

  private listen(): () => void {
    return interceptDraws(this.gl, (call) => {
      const tally = this.tally[call.offscreen ? 'offscreen' : 'view'];
      tally.draws += call.parts.length;
      tally.triangles += trianglesOf(call);
      call.run();
      this.alsoSee?.(call);
    });
  }

  /** A restored context has new extensions. */
  private listenAgain(): void {
    this.stop();
    this.stop = this.listen();
  }
}

export function countBlades({ scene }: AppBase): number {
  const isGrass = ({ material, visible }: MeshInstance): boolean =>
    visible && (material as ShaderMaterial).shaderDesc?.uniqueName === 'grass';
  const grass = everyDraw(scene, false).filter(isGrass);
  return grass.reduce((sum, mesh) => sum + mesh.instancingCount * BATCH_BLADES, 0);
}
