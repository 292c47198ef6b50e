import type { GraphicsDevice, Mesh } from 'playcanvas';
import { createMesh } from './drawable';

/** `count` strips for a shader to bend. Each vertex is (0 to 1 along it, −1 or 1 across it, the strip's number). */
export function createRibbons(device: GraphicsDevice, count: number, segments: number): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ribbon = 0; ribbon < count; ribbon++) {
    for (let joint = 0; joint <= segments; joint++) {
      const here = positions.length / 3;
      positions.push(joint / segments, -1, ribbon, joint / segments, 1, ribbon);
      if (joint > 0) indices.push(here - 2, here, here + 1, here - 2, here + 1, here - 1);
    }
  }
  return createMesh(device, positions, indices);
}
