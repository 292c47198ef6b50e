import type { GraphicsDevice, RenderTarget, Shader, WebglGraphicsDevice } from 'playcanvas';

export function glOf(device: GraphicsDevice): WebGL2RenderingContext {
  return (device as WebglGraphicsDevice).gl;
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
