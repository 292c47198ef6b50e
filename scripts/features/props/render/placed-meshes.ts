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
  SEMANTIC_COLOR,
  SEMANTIC_NORMAL,
  SEMANTIC_POSITION,
  type ShaderMaterial,
  SphereGeometry,
  Texture,
  TorusGeometry,
  Vec2,
  type Vec3,
} from 'playcanvas';
import type { ModelPart } from '../../../core/assets';
import { rgb } from '../../../core/math/colour';
import { createMaterial } from '../../../engine/material';
import { FINISHES } from '../../../scene/engine-components';
import type { Variant } from './variant';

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

const ATTRIBUTES = {
  vertex_position: SEMANTIC_POSITION,
  vertex_normal: SEMANTIC_NORMAL,
  aColour: SEMANTIC_COLOR,
  aSurface: SEMANTIC_ATTR12,
};

export function primitivePart(type: string): ModelPart {
  const { positions = [], normals = [], uvs = [], indices = [] } = SHAPES[type]();
  return {
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    uvs: Float32Array.from(uvs),
    colours: new Uint8Array((positions.length / 3) * 4).fill(255),
    indices: Uint32Array.from(indices),
  };
}

/** `aSurface` in placed.vert. Grain runs along a part's longest side, and each `seed` is cut from another tree. */
function surfaceOf({ positions, uvs, picture }: ModelPart, variant: Variant, scale: Vec3, seed: number): Float32Array {
  const surface = new Float32Array((positions.length / 3) * 4);
  const lengths = [scale.x, scale.y, scale.z].map(Math.abs);
  const longest = [1, 0, 2].reduce((best, axis) => (lengths[axis] > lengths[best] ? axis : best));
  for (let vertex = 0; vertex < positions.length / 3; vertex++) {
    for (let lane = 0; lane < (picture ? 2 : 3); lane++) {
      const axis = (longest + lane) % 3;
      const metres = positions[3 * vertex + axis] * lengths[axis] + ((seed * 0.618 * (lane + 1)) % 4);
      surface[4 * vertex + lane] = picture ? uvs[2 * vertex + lane] : metres;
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
  mesh.setVertexStream(SEMANTIC_ATTR12, surfaceOf(part, variant, scale, seed), 4);
  mesh.setIndices(part.indices);
  mesh.update();
  return mesh;
}

/** A material for each picture, and one for all that has none. Each is made when it is first asked for. */
export class PlacedMaterials {
  private readonly materials = new Map<ModelPart['picture'], ShaderMaterial>();

  constructor(private readonly device: GraphicsDevice) {}

  for({ picture }: ModelPart): ShaderMaterial {
    const known = this.materials.get(picture);
    if (known) return known;
    const material = createMaterial({
      shader: 'placed',
      attributes: ATTRIBUTES,
      defines: { PICTURE: Boolean(picture), CUTOUT: Boolean(picture?.cutout) },
      blend: picture?.cutout ? 'cutout' : 'opaque',
      twoSided: true,
    });
    if (picture) {
      const { width, height, mips } = picture;
      const texture = new Texture(this.device, { name: 'model', width, height, levels: [...mips], anisotropy: 4 });
      material.setParameter('uPicture', texture);
    }
    this.materials.set(picture, material);
    return material;
  }

  /** Frees those whose pictures are in none of these parts. */
  keepFor(parts: ModelPart[]): void {
    for (const [picture, material] of this.materials) {
      if (!picture || parts.some((part) => part.picture === picture)) continue;
      (material.getParameter('uPicture') as { data: Texture }).data.destroy();
      material.destroy();
      this.materials.delete(picture);
    }
  }
}
