import type { GraphicsDevice, Texture, WebglGraphicsDevice } from 'playcanvas';
import { glOf, glTextureOf } from './internals/device';
import { bindForUpload } from './textures';

/** Copies all of `from` into the first rows, or the first layers, of a larger texture, without leaving the GPU. */
export function copyInto(device: GraphicsDevice, from: Texture, to: Texture, mips: number): void {
  const gl = glOf(device);
  const source = glTextureOf(from);
  // It has never been bound, so there is nothing in it.
  if (!source) return;
  const before = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  const reader = gl.createFramebuffer();
  bindForUpload(device as WebglGraphicsDevice, to);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, reader);
  if (!from.array) {
    gl.framebufferTexture2D(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, source, 0);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 0, 0, from.width, from.height);
  }
  for (let layer = 0; layer < from.arrayLength; layer++) {
    for (let mip = 0; mip < mips; mip++) {
      const [width, height] = [Math.max(1, from.width >> mip), Math.max(1, from.height >> mip)];
      gl.framebufferTextureLayer(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, source, mip, layer);
      gl.copyTexSubImage3D(gl.TEXTURE_2D_ARRAY, mip, 0, 0, layer, 0, 0, width, height);
    }
  }
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, before);
  gl.deleteFramebuffer(reader);
}
