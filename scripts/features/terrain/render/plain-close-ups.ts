import type { Graphics } from '../../../engine/graphics';
import { createPixelTexture } from '../../../engine/textures';

/** Stands in for the land's close-up textures until a worker has painted them. Not every app has a loading screen. */
export function plainCloseUps(graphics: Graphics): { destroy(): void } {
  const plain = createPixelTexture(graphics.device, 'unpainted', 1, new Uint8Array(4).fill(128));
  const names = ['uGroundDetail', 'uCrags', 'uFloor', 'uMountainFace'];
  for (const name of names) graphics.setUniform(name, plain);
  return {
    destroy() {
      for (const name of names) graphics.release(name, plain);
    },
  };
}
