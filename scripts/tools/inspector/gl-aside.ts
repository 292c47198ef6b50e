// For drawing in the middle of the engine's frame, which keeps its own note of WebGL's state.

/** Runs `work`, and puts back all the state that counting changes. */
export function aside<Result>(gl: WebGL2RenderingContext, work: () => Result): Result {
  const get = (name: number): never => gl.getParameter(name) as never;
  const switches = [gl.BLEND, gl.DEPTH_TEST, gl.STENCIL_TEST, gl.POLYGON_OFFSET_FILL];
  const undoings = [
    ...switches.map((name) => (gl.isEnabled(name) ? gl.enable : gl.disable).bind(gl, name)),
    gl.useProgram.bind(gl, get(gl.CURRENT_PROGRAM)),
    gl.colorMask.bind(gl, ...(get(gl.COLOR_WRITEMASK) as [boolean, boolean, boolean, boolean])),
    gl.depthMask.bind(gl, get(gl.DEPTH_WRITEMASK)),
    gl.bindFramebuffer.bind(gl, gl.DRAW_FRAMEBUFFER, get(gl.DRAW_FRAMEBUFFER_BINDING)),
    gl.bindFramebuffer.bind(gl, gl.READ_FRAMEBUFFER, get(gl.READ_FRAMEBUFFER_BINDING)),
    gl.bindRenderbuffer.bind(gl, gl.RENDERBUFFER, get(gl.RENDERBUFFER_BINDING)),
    gl.blendFuncSeparate.bind(
      gl,
      get(gl.BLEND_SRC_RGB),
      get(gl.BLEND_DST_RGB),
      get(gl.BLEND_SRC_ALPHA),
      get(gl.BLEND_DST_ALPHA),
    ),
    gl.blendEquationSeparate.bind(gl, get(gl.BLEND_EQUATION_RGB), get(gl.BLEND_EQUATION_ALPHA)),
    gl.polygonOffset.bind(gl, get(gl.POLYGON_OFFSET_FACTOR), get(gl.POLYGON_OFFSET_UNITS)),
  ];
  gl.disable(gl.STENCIL_TEST);
  try {
    return work();
  } finally {
    for (const undo of undoings) undo();
  }
}

/** A byte of count and a depth for each pixel. WebGL starts it empty. */
export class CountingTarget {
  private readonly framebuffer: WebGLFramebuffer;
  private readonly colour: WebGLRenderbuffer;
  private readonly depth: WebGLRenderbuffer;
  private width = 0;
  private height = 0;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    width: number,
    height: number,
  ) {
    this.framebuffer = gl.createFramebuffer();
    this.colour = gl.createRenderbuffer();
    this.depth = gl.createRenderbuffer();
    this.growTo(width, height);
  }

  growTo(width: number, height: number): void {
    if (width <= this.width && height <= this.height) return;
    const { gl } = this;
    this.width = Math.max(width, this.width);
    this.height = Math.max(height, this.height);
    aside(gl, () => {
      this.bind();
      for (const [buffer, format, attachment] of [
        [this.colour, gl.RGBA8, gl.COLOR_ATTACHMENT0],
        [this.depth, gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT],
      ] as const) {
        gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
        gl.renderbufferStorage(gl.RENDERBUFFER, format, this.width, this.height);
        gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
      }
    });
  }

  bind(): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, this.framebuffer);
  }

  destroy(): void {
    this.gl.deleteFramebuffer(this.framebuffer);
    this.gl.deleteRenderbuffer(this.colour);
    this.gl.deleteRenderbuffer(this.depth);
  }
}
