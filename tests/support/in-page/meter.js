// Runs in the page before any of its code, and counts what reaches WebGL, frame by frame. `meter.raster` says which
// draws also go on to the rasteriser, which is very slow without a GPU:
//   'nothing'     the page runs at full rate, and the time left is the main thread's
//   'offscreen'   only those into textures, so that bakes and caches fill
//   'everything'
(() => {
  const GL = WebGL2RenderingContext.prototype;
  const MULTI_DRAW = 'multiDrawElementsInstancedWEBGL';
  const blank = () => ({ cpuMs: 0, draws: 0, driverDraws: 0, triangles: 0, uploadBytes: 0, links: 0 });
  let frame = blank();
  let offscreen = false;

  const meter = {
    raster: window.harnessOptions.raster,
    /** The context that drew last. */
    gl: null,
    /** Shaders linked since the page opened. */
    links: 0,

    /** Runs a frame. Its reading includes what was done since the frame before, such as taking a worker's results. */
    measure(run) {
      const start = performance.now();
      run();
      const reading = frame;
      reading.cpuMs += performance.now() - start;
      frame = blank();
      return reading;
    },

    /** Lets `watch` see each call of a GL method, which goes ahead unless it returns false. */
    spy(name, watch, owner = GL) {
      const real = owner[name];
      owner[name] = function (...args) {
        return watch(args, this) === false ? undefined : real.apply(this, args);
      };
    },
  };
  window.meter = meter;
  const { spy } = meter;

  // Handling a worker's message takes main-thread time just as the frame does.
  const timed = (listener) =>
    function (event) {
      const start = performance.now();
      listener.call(this, event);
      frame.cpuMs += performance.now() - start;
    };
  const onmessage = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
  Object.defineProperty(Worker.prototype, 'onmessage', {
    ...onmessage,
    set(listener) {
      onmessage.set.call(this, listener && timed(listener));
    },
  });

  spy('viewport', (args, gl) => {
    offscreen = args[3] !== gl.canvas.height;
  });
  const rasterises = () => meter.raster === 'everything' || (meter.raster === 'offscreen' && offscreen);

  function countDraws(name, countAt, instancesAt) {
    spy(name, (args, gl) => {
      const count = args[countAt];
      const strip = args[0] === GL.TRIANGLE_STRIP || args[0] === GL.TRIANGLE_FAN;
      const triangles = args[0] === GL.TRIANGLES ? count / 3 : strip ? Math.max(0, count - 2) : 0;
      meter.gl = gl;
      frame.draws++;
      frame.driverDraws++;
      frame.triangles += triangles * (instancesAt ? args[instancesAt] : 1);
      return rasterises();
    });
  }
  countDraws('drawArrays', 2);
  countDraws('drawElements', 1);
  countDraws('drawRangeElements', 3);
  countDraws('drawArraysInstanced', 2, 3);
  countDraws('drawElementsInstanced', 1, 4);
  for (const name of ['clear', 'blitFramebuffer']) spy(name, () => meter.raster !== 'nothing');

  // A multi-draw is one call, and the driver gets each part as a draw. The engine makes only this kind for us.
  const { getExtension, getParameter } = GL;
  GL.getExtension = function (name) {
    const extension = getExtension.call(this, name);
    if (name !== 'WEBGL_multi_draw' || !extension || Object.hasOwn(extension, MULTI_DRAW)) return extension;
    const count = ([, counts, , , , , instances, , parts]) => {
      frame.draws++;
      frame.driverDraws += parts;
      for (let part = 0; part < parts; part++) frame.triangles += (counts[part] / 3) * instances[part];
      return rasterises();
    };
    spy(MULTI_DRAW, count, extension);
    return extension;
  };

  // The emulated headset reads the clear values back in every frame, which would wait for the rasteriser.
  const clearValues = new Map([
    [GL.COLOR_CLEAR_VALUE, [0, 0, 0, 0]],
    [GL.DEPTH_CLEAR_VALUE, 1],
    [GL.STENCIL_CLEAR_VALUE, 0],
  ]);
  spy('clearColor', (rgba) => void clearValues.set(GL.COLOR_CLEAR_VALUE, rgba));
  GL.getParameter = function (name) {
    return clearValues.get(name) ?? getParameter.call(this, name);
  };

  const CHANNELS = { [GL.RED]: 1, [GL.RED_INTEGER]: 1, [GL.RG]: 2, [GL.RG_INTEGER]: 2, [GL.RGB]: 3 };
  const viewBytes = (data, length) => (length ? length * data.BYTES_PER_ELEMENT : (data?.byteLength ?? 0));
  /** `sizeAt` is where the width stands, with `sides` lengths in all. A view may be longer than the part sent. */
  const imageBytes = (sizeAt, sides) => (args) => {
    const at = args.findIndex((value) => value && typeof value === 'object');
    if (at < 0) return 0;
    const source = args[at];
    if (!ArrayBuffer.isView(source)) return source.width * source.height * 4;
    const texels = args.slice(sizeAt, sizeAt + sides).reduce((product, side) => product * side);
    return Math.min(source.byteLength, texels * (CHANNELS[args[at - 2]] ?? 4) * source.BYTES_PER_ELEMENT);
  };
  const uploads = {
    bufferData: (args) => viewBytes(args[1], args[4]),
    bufferSubData: (args) => viewBytes(args[2], args[4]),
    texImage2D: imageBytes(3, 2),
    texSubImage2D: imageBytes(4, 2),
    texImage3D: imageBytes(3, 3),
    texSubImage3D: imageBytes(5, 3),
  };
  for (const [name, bytes] of Object.entries(uploads)) {
    spy(name, (args) => {
      frame.uploadBytes += bytes(args);
    });
  }

  spy('linkProgram', () => {
    frame.links++;
    meter.links++;
  });
})();
