import {
  ADDRESS_CLAMP_TO_EDGE,
  ADDRESS_REPEAT,
  FILTER_LINEAR,
  FILTER_LINEAR_MIPMAP_NEAREST,
  FUNC_LESS,
  type GraphicsDevice,
  PIXELFORMAT_DEPTH16,
  PIXELFORMAT_RGBA8,
  Texture,
  type WebglGraphicsDevice,
} from 'playcanvas';
import type { LayeredPixels } from '../math/mipmaps';

/** A square, repeating, mipmapped texture. The engine keeps the pixels, and restores them after a lost context. */
export function createPixelTexture(device: GraphicsDevice, name: string, size: number, rgba: Uint8Array): Texture {
  return new Texture(device, { name, width: size, height: size, format: PIXELFORMAT_RGBA8, levels: [rgba] });
}

export function createArrayTexture(
  device: GraphicsDevice,
  name: string,
  pixels: LayeredPixels,
  repeats: boolean,
): Texture {
  const address = repeats ? ADDRESS_REPEAT : ADDRESS_CLAMP_TO_EDGE;
  return new Texture(device, {
    name,
    width: pixels.width,
    height: pixels.height,
    arrayLength: pixels.mips[0].length,
    format: PIXELFORMAT_RGBA8,
    // Blending two mip levels doubles the cost of each read, and leaves are too busy to show the step.
    minFilter: FILTER_LINEAR_MIPMAP_NEAREST,
    addressU: address,
    addressV: address,
    levels: pixels.mips,
  });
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
