import {
  type GraphicsDevice,
  Mesh,
  SEMANTIC_COLOR,
  SEMANTIC_NORMAL,
  SEMANTIC_POSITION,
  type ShaderMaterial,
} from 'playcanvas';
import { createMaterial, type MaterialOptions } from '../../../engine/material';
import type { AnimalMesh } from '../sim/bake-shells';

/** The caller adds any streams of its own, and then calls `update`. */
export function startAnimalMesh(device: GraphicsDevice, { positions, normals, colours, indices }: AnimalMesh): Mesh {
  const mesh = new Mesh(device);
  mesh.setPositions(positions);
  mesh.setNormals(normals);
  mesh.setColors32(colours);
  mesh.setIndices(indices);
  return mesh;
}

export function createAnimalMaterial(
  options?: Pick<MaterialOptions, 'attributes' | 'defines' | 'twoSided' | 'blend'>,
): ShaderMaterial {
  return createMaterial({
    shader: 'animal',
    ...options,
    attributes: {
      vertex_position: SEMANTIC_POSITION,
      vertex_normal: SEMANTIC_NORMAL,
      aColour: SEMANTIC_COLOR,
      ...options?.attributes,
    },
  });
}
