import { CountingProgram, type ProgramSources } from './counting-program';
import type { DrawCall } from './draw-calls';
import { aside, CountingTarget } from './gl-aside';

/**
 * When a tiled GPU tests a draw's depth. An `occluder` is a plain opaque draw, which hides others whatever their order.
 * A `late` draw may cut fragments out, so only occluders hide it. All that was drawn before hides an `early` one too.
 */
export type DepthTest = 'occluder' | 'early' | 'late';

export interface Shaded {
  sources: ProgramSources;
  depthTest: DepthTest;
  fragments: number;
}

/** Sets the occluders back a little, so that a surface does not hide itself in the next frame. */
const SET_BACK = [3, 600] as const;

/**
 * Counts the fragments that a tiled GPU would shade, by repeating each draw with a shader that adds one. It takes two
 * frames: `noteOccluder` sees the draws of the first, and `count` those of the second.
 */
export class FragmentCounter {
  private readonly programs = new Map<WebGLProgram, CountingProgram>();
  private readonly occluders: CountingTarget;
  private readonly drawnSoFar: CountingTarget;
  private readonly offscreen: CountingTarget;

  /** `discards` says whether a fragment shader can discard. */
  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly discards = ({ fragment }: ProgramSources): boolean => /\bdiscard\b/.test(fragment),
  ) {
    const { width, height } = gl.canvas;
    [this.occluders, this.drawnSoFar, this.offscreen] = [0, 1, 2].map(() => new CountingTarget(gl, width, height));
  }

  noteOccluder(call: DrawCall): void {
    if (call.offscreen || this.depthTest() !== 'occluder') return;
    for (const target of [this.occluders, this.drawnSoFar]) this.drawDepth(target, call, true);
  }

  count(call: DrawCall): Shaded {
    const depthTest = this.depthTest();
    const inView = depthTest === 'late' ? this.occluders : this.drawnSoFar;
    const fragments = this.countInto(call.offscreen ? this.offscreen : inView, call);
    if (!call.offscreen && this.writesDepth()) this.drawDepth(this.drawnSoFar, call, false);
    return { sources: this.program().sources, depthTest, fragments };
  }

  destroy(): void {
    for (const part of [...this.programs.values(), this.occluders, this.drawnSoFar, this.offscreen]) part.destroy();
  }

  private program(): CountingProgram {
    const current = this.gl.getParameter(this.gl.CURRENT_PROGRAM);
    const counting = this.programs.get(current) ?? new CountingProgram(this.gl, current);
    this.programs.set(current, counting);
    return counting;
  }

  private writesDepth(): boolean {
    return this.gl.isEnabled(this.gl.DEPTH_TEST) && this.gl.getParameter(this.gl.DEPTH_WRITEMASK);
  }

  private depthTest(): DepthTest {
    const { gl } = this;
    if (!this.writesDepth()) return 'early';
    if (this.discards(this.program().sources) || gl.isEnabled(gl.SAMPLE_ALPHA_TO_COVERAGE)) return 'late';
    const isMasked = new Set(gl.getParameter(gl.COLOR_WRITEMASK)).size > 1;
    return isMasked || gl.isEnabled(gl.BLEND) ? 'early' : 'occluder';
  }

  private drawDepth(target: CountingTarget, call: DrawCall, setBack: boolean): void {
    const { gl } = this;
    aside(gl, () => {
      target.bind();
      gl.colorMask(false, false, false, false);
      if (setBack) {
        gl.enable(gl.POLYGON_OFFSET_FILL);
        gl.polygonOffset(...SET_BACK);
      }
      call.run();
    });
  }

  private countInto(target: CountingTarget, call: DrawCall): number {
    const { gl } = this;
    const program = this.program();
    const [left, bottom, width, height] = gl.getParameter(gl.isEnabled(gl.SCISSOR_TEST) ? gl.SCISSOR_BOX : gl.VIEWPORT);
    if (call.offscreen) target.growTo(left + width, bottom + height);
    return aside(gl, () => {
      target.bind();
      if (call.offscreen) gl.disable(gl.DEPTH_TEST);
      gl.colorMask(true, true, true, true);
      gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
      gl.depthMask(false);
      gl.enable(gl.BLEND);
      gl.blendEquation(gl.FUNC_ADD);
      gl.blendFunc(gl.ONE, gl.ONE);
      program.use();
      call.run();
      const pixels = new Uint8Array(4 * width * height);
      gl.readPixels(left, bottom, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      let sum = 0;
      for (let at = 0; at < pixels.length; at += 4) sum += pixels[at];
      return sum;
    });
  }
}
