import { SEMANTIC_COLOR, SEMANTIC_NORMAL, SEMANTIC_POSITION, type ShaderMaterial } from 'playcanvas';
import { createMaterial } from './material';

/**
 * For ordinary meshes with normals and sRGB vertex colours: lit, shadowed and hazed like the rest of the world.
 * A colour's alpha below 1 makes it glow.
 */
export function createPropMaterial(): ShaderMaterial {
  return createMaterial({
    shader: 'prop',
    attributes: { vertex_position: SEMANTIC_POSITION, vertex_normal: SEMANTIC_NORMAL, aColour: SEMANTIC_COLOR },
  });
}
