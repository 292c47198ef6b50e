import {
  BoxGeometry,
  CapsuleGeometry,
  ConeGeometry,
  CylinderGeometry,
  type Geometry,
  type GraphicsDevice,
  Mesh,
  PlaneGeometry,
  SEMANTIC_ATTR12,
  SphereGeometry,
  TorusGeometry,
  Vec2,
  type Vec3,
} from 'playcanvas';
import type { ModelPart } from '../../../core/assets';
import { rgb } from '../../../core/math/colour';
import { FINISHES } from '../../../scene/engine-components';
import { takesFinish, type Variant } from './variant';

/** The engine's primitives, at the engine's sizes. */
const SHAPES: Record<string, () => Geometry> = {
  box: () => new BoxGeometry(),
  capsule: () => new CapsuleGeometry({ radius: 0.5, height: 2 }),
  cone: () => new ConeGeometry({ baseRadius: 0.5, peakRadius: 0, height: 1, heightSegments: 1 }),
  cylinder: () => new CylinderGeometry({ radius: 0.5, height: 1, heightSegments: 1 }),
  plane: () => new PlaneGeometry({ halfExtents: new Vec2(0.5, 0.5), widthSegments: 1, lengthSegments: 1 }),
  sphere: () => new SphereGeometry({ radius: 0.5 }),
  torus: () => new TorusGeometry({ tubeRadius: 0.2, ringRadius: 0.3 }),
};
const UNPAINTED = rgb(0.72);
const WHITE = rgb(1);

export function primitivePart(type: string): ModelPart {
  const { positions = [], normals = [], indices = [] } = SHAPES[type]();
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    colours: new Uint8Array((positions.length / 3) * 4).fill(255),
    indices: Uint32Array.from(indices),
  };
}

/** `aSurface` in placed.vert. Grain runs along a part's longest side, and each `seed` is cut from another tree. */
function surfaceOf({ positions }: ModelPart, variant: Variant, scale: Vec3, seed: number): Float32Array {
  const surface = new Float32Array((positions.length / 3) * 4);
  const lengths = [scale.x, scale.y, scale.z].map(Math.abs);
  const longest = [1, 0, 2].reduce((best, axis) => (lengths[axis] > lengths[best] ? axis : best));
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    for (let lane = 0; lane < 3; lane++) {
      const axis = (longest + lane) % 3;
      surface[4 * vertex + lane] = positions[3 * vertex + axis] * lengths[axis] + ((seed * 0.618 * (lane + 1)) % 4);
    }
    surface[4 * vertex + 3] = FINISHES.indexOf(variant.finish);
  }
  return surface;
}

/** Colour and finish go into the vertices, so that things which differ in them still share a draw. */
export function createPlacedMesh(
  device: GraphicsDevice,
  part: ModelPart,
  variant: Variant,
  scale: Vec3,
  seed: number,
): Mesh {
  const { r, g, b } = variant.colour ?? (variant.model ? WHITE : UNPAINTED);
  const factors = [r, g, b, 1 - variant.glow];
  const mesh = new Mesh(device);
  mesh.setPositions(part.positions);
  mesh.setNormals(part.normals);
  mesh.setColors32(part.colours.map((byte, at) => Math.round(byte * factors[at % 4])));
  if (part.material && !takesFinish(part, variant))
    for (const [set, uvs] of part.material.uvs.entries()) mesh.setUvs(set, uvs);
  else mesh.setVertexStream(SEMANTIC_ATTR12, surfaceOf(part, variant, scale, seed), 4);
  mesh.setIndices(part.indices);
  mesh.update();
  return mesh;
}
