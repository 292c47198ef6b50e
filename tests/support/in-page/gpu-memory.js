// Runs in the page after the meter, and adds `meter.gpuBytes()`: the size of every live buffer, texture and render
// buffer. The canvas's own buffers, and the headset's, belong to the browser and are not in it.
(() => {
  const GL = WebGL2RenderingContext.prototype;
  const { spy } = window.meter;
  /** For each object, the bytes of each of its parts. */
  const sizes = new Map();

  const BINDINGS = {
    [GL.ARRAY_BUFFER]: GL.ARRAY_BUFFER_BINDING,
    [GL.ELEMENT_ARRAY_BUFFER]: GL.ELEMENT_ARRAY_BUFFER_BINDING,
    [GL.UNIFORM_BUFFER]: GL.UNIFORM_BUFFER_BINDING,
    [GL.PIXEL_PACK_BUFFER]: GL.PIXEL_PACK_BUFFER_BINDING,
    [GL.PIXEL_UNPACK_BUFFER]: GL.PIXEL_UNPACK_BUFFER_BINDING,
    [GL.TRANSFORM_FEEDBACK_BUFFER]: GL.TRANSFORM_FEEDBACK_BUFFER_BINDING,
    [GL.COPY_WRITE_BUFFER]: GL.COPY_WRITE_BUFFER_BINDING,
    [GL.RENDERBUFFER]: GL.RENDERBUFFER_BINDING,
    [GL.TEXTURE_2D]: GL.TEXTURE_BINDING_2D,
    [GL.TEXTURE_3D]: GL.TEXTURE_BINDING_3D,
    [GL.TEXTURE_2D_ARRAY]: GL.TEXTURE_BINDING_2D_ARRAY,
  };
  const partsOf = (gl, target) => {
    const object = gl.getParameter(BINDINGS[target] ?? GL.TEXTURE_BINDING_CUBE_MAP);
    if (!sizes.has(object)) sizes.set(object, new Map());
    return sizes.get(object);
  };

  // Formats that are not listed take four bytes a texel, as drivers pad three to four.
  const FORMATS = {
    1: 'R8 R8I R8UI ALPHA LUMINANCE',
    2: 'RG8 RG8I RG8UI R16F R16I R16UI RGB565 RGBA4 RGB5_A1 DEPTH_COMPONENT16 LUMINANCE_ALPHA',
    8: 'RG32F RG32I RG32UI RGB16F RGBA16F RGBA16I RGBA16UI DEPTH32F_STENCIL8',
    16: 'RGB32F RGBA32F RGBA32I RGBA32UI',
  };
  const TEXEL_BYTES = new Map(
    Object.entries(FORMATS).flatMap(([bytes, names]) => names.split(' ').map((name) => [GL[name], Number(bytes)])),
  );
  const bytesOf = (format, width, height, depth = 1) => (TEXEL_BYTES.get(format) ?? 4) * width * height * depth;
  const WITH_MIPS = 4 / 3;

  spy('bufferData', ([target, data], gl) => void partsOf(gl, target).set('all', data?.byteLength ?? data));
  spy('renderbufferStorage', ([target, ...size], gl) => void partsOf(gl, target).set('all', bytesOf(...size)));
  spy('renderbufferStorageMultisample', ([target, samples, ...size], gl) => {
    partsOf(gl, target).set('all', Math.max(1, samples) * bytesOf(...size));
  });
  for (const name of ['texStorage2D', 'texStorage3D']) {
    spy(name, ([target, levels, ...size], gl) => {
      const faces = target === GL.TEXTURE_CUBE_MAP ? 6 : 1;
      partsOf(gl, target).set('all', faces * bytesOf(...size) * (levels > 1 ? WITH_MIPS : 1));
    });
  }
  spy('texImage2D', ([target, level, format, width, height, source], gl) => {
    const size = source?.width ? [source.width, source.height] : [width, height];
    partsOf(gl, target).set(level === 0 ? target : 'mips', level === 0 ? bytesOf(format, ...size) : 0);
  });
  spy('texImage3D', ([target, level, format, width, height, depth], gl) => {
    partsOf(gl, target).set(level === 0 ? target : 'mips', level === 0 ? bytesOf(format, width, height, depth) : 0);
  });
  spy('generateMipmap', ([target], gl) => void partsOf(gl, target).set('mips', 0));
  for (const name of ['deleteBuffer', 'deleteTexture', 'deleteRenderbuffer']) {
    spy(name, ([object]) => void sizes.delete(object));
  }
  // A lost context takes all its objects with it.
  window.addEventListener('webglcontextlost', () => sizes.clear(), { capture: true });

  window.meter.gpuBytes = () => {
    let total = 0;
    for (const parts of sizes.values()) {
      const factor = parts.has('mips') && !parts.has('all') ? WITH_MIPS : 1;
      for (const bytes of parts.values()) total += bytes * factor;
    }
    return total;
  };
})();
