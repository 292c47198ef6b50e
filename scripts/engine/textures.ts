import {
  FILTER_LINEAR,
  FILTER_NEAREST,
  FUNC_LESS,
  type GraphicsDevice,
  PIXELFORMAT_DEPTH16,
  PIXELFORMAT_RGBA8,
  PIXELFORMAT_RGBA32U,
  Texture,
  type WebglGraphicsDevice,
} from 'playcanvas';

/** A square, repeating texture. The engine keeps the pixels, and restores them after a lost context. */
export function createPixelTexture(
  device: GraphicsDevice,
  name: string,
  size: number,
  rgba: Uint8Array,
  { mipmaps = true } = {},
): Texture {
  return new Texture(device, { name, width: size, height: size, format: PIXELFORMAT_RGBA8, mipmaps, levels: [rgba] });
}

/** Four 32-bit words a texel, for a vertex shader to fetch. With `words`, the engine uploads and restores them. */
export function createWordTexture(
  device: GraphicsDevice,
  name: string,
  width: number,
  height: number,
  words?: Uint32Array,
): Texture {
  return new Texture(device, {
    name,
    width,
    height,
    format: PIXELFORMAT_RGBA32U,
    mipmaps: false,
    minFilter: FILTER_NEAREST,
    magFilter: FILTER_NEAREST,
    levels: words && [words],
  });
}

/** `words` must fill whole rows. */
export function writeWordRows(
  device: WebglGraphicsDevice,
  texture: Texture,
  firstRow: number,
  words: Uint32Array,
): void {
  const { gl } = device;
  const rows = words.length / 4 / texture.width;
  bindForUpload(device, texture);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, firstRow, texture.width, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, words);
}

/** WebGL refuses a draw whose shadow sampler has no depth texture, even if the shader never reads it. */
export function createBlankShadowMap(device: GraphicsDevice): Texture {
  return new Texture(device, {
    name: 'no shadows',
    width: 1,
    height: 1,
    format: PIXELFORMAT_DEPTH16,
    mipmaps: false,
    minFilter: FILTER_LINEAR,
    compareOnRead: true,
    compareFunc: FUNC_LESS,
  });
}

/** Readies WebGL for an upload into a part of `texture`, which the engine has no call for. */
export function bindForUpload(device: WebglGraphicsDevice, texture: Texture): void {
  device.setTexture(texture, 0);
  device.activeTexture(0);
  device.setUnpackFlipY(false);
  device.setUnpackPremultiplyAlpha(false);
}
