import type { Texture, WebglGraphicsDevice } from 'playcanvas';
import { bindForUpload } from './textures';

/** A canvas that is kept off the GPU, where a lost context would wipe it. */
export function createPen(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

/** Copies a canvas into a part of a texture, premultiplied. */
export function writeCanvas(texture: Texture, canvas: HTMLCanvasElement, left: number, top: number): void {
  const device = texture.device as WebglGraphicsDevice;
  const { gl } = device;
  bindForUpload(device, texture);
  device.setUnpackPremultiplyAlpha(true);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, left, top, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
}

export function refreshMipmaps(texture: Texture): void {
  const device = texture.device as WebglGraphicsDevice;
  bindForUpload(device, texture);
  device.gl.generateMipmap(device.gl.TEXTURE_2D);
}
