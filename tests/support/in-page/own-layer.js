// Runs in the page after the emulator, whose layer is only the canvas. This one is like a headset's: it has a framebuffer
// of its own, of the size asked for, which is copied to the canvas after each frame so that pictures show it.
(() => {
  const GL = WebGL2RenderingContext.prototype;
  let making = false;
  /** What each layer was asked to be, and how many multisampled buffers the page has made for itself. */
  window.layers = { made: [], pageBuffers: 0, canAntialias: true };
  meter.spy('renderbufferStorageMultisample', () => {
    if (!making) layers.pageBuffers++;
  });

  window.XRWebGLLayer = class extends XRWebGLLayer {
    constructor(session, gl, options) {
      super(session, gl, { ...options, antialias: options.antialias && layers.canAntialias });
      layers.made.push(options);
      const [width, height] = [innerWidth, innerHeight].map((side) =>
        Math.round(side * options.framebufferScaleFactor),
      );
      const [framebuffer, before] = [gl.createFramebuffer(), gl.getParameter(GL.FRAMEBUFFER_BINDING)];
      making = true;
      gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
      for (const [point, format] of [
        [GL.COLOR_ATTACHMENT0, options.alpha ? GL.RGBA8 : GL.RGB8],
        [GL.DEPTH_ATTACHMENT, GL.DEPTH_COMPONENT24],
      ]) {
        const buffer = gl.createRenderbuffer();
        gl.bindRenderbuffer(GL.RENDERBUFFER, buffer);
        gl.renderbufferStorageMultisample(GL.RENDERBUFFER, this.antialias ? 4 : 0, format, width, height);
        gl.framebufferRenderbuffer(GL.FRAMEBUFFER, point, GL.RENDERBUFFER, buffer);
      }
      gl.bindFramebuffer(GL.FRAMEBUFFER, before);
      making = false;
      this.fixedFoveation = 0;
      const own = { framebuffer, framebufferWidth: width, framebufferHeight: height };
      for (const [name, value] of Object.entries(own)) Object.defineProperty(this, name, { value });
    }
  };

  function present({ context: gl, framebuffer, framebufferWidth: width, framebufferHeight: height }) {
    const before = gl.getParameter(GL.FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(GL.READ_FRAMEBUFFER, framebuffer);
    gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, GL.COLOR_BUFFER_BIT, GL.NEAREST);
    gl.bindFramebuffer(GL.FRAMEBUFFER, before);
  }

  const { requestAnimationFrame: request } = XRSession.prototype;
  XRSession.prototype.requestAnimationFrame = function (callback) {
    return request.call(this, (stamp, frame) => {
      callback(stamp, frame);
      if (meter.raster === 'everything') present(this.renderState.baseLayer);
    });
  };
})();
