import type { GraphicsDevice, RenderTarget, Shader, Texture, WebglGraphicsDevice } from 'playcanvas';

export function glOf(device: GraphicsDevice): WebGL2RenderingContext {
  return (device as WebglGraphicsDevice).gl;
}

/** WebGL's own texture, once the engine has made it. */
export function glTextureOf(texture: Texture): WebGLTexture | null {
  return texture.impl._glTexture;
}

/** Every shader that has been made and not destroyed. */
export function shadersOf(device: GraphicsDevice): readonly Shader[] {
  return device.shaders;
}

export function backBufferOf(device: GraphicsDevice): RenderTarget | null {
  return device.backBuffer;
}

/** The canvas's size on the page in this frame, or that of its pixels if it is not laid out. */
export function shownSizeOf(device: GraphicsDevice): { readonly width: number; readonly height: number } {
  return device.clientRect.width * device.clientRect.height > 0 ? device.clientRect : device;
}
