import type { Material } from '@gltf-transform/core';
import type { Vector } from '../../core/math/vector';
import { SURFACE_SIZE } from '../../features/vegetation/sim';
import { leftOutOf } from './left-out';
import { IMPORT_LIMITS, type ReadFile, requireAtMost } from './limits';
import { baseColourOf, transformOf, uvSetOf } from './model-materials';
import { decodeTexture } from './model-pictures';
import { requireSurfaces, type Surface, surfacesOf } from './model-surfaces';
import { type Gltf, withGltf } from './open-gltf';
import { type Picture, resample, withAlpha } from './picture';

/** As much of a glTF material as a plant's lighting uses. */
export interface Paint {
  name: string;
  /** Linear light. */
  factor: Vector;
  /** Of a surface's size. It is solid where its alpha is at least a half. */
  picture?: Picture;
  cutout: boolean;
}

export interface Corner {
  position: Vector;
  normal: Vector;
  u: number;
  v: number;
  /** Linear light. */
  colour: Vector;
}

/** Triangles of one paint, in the model's own space. */
export interface Part extends Pick<Surface, 'names' | 'scene' | 'indices'> {
  paint: Paint;
  corners: Corner[];
}

async function paintOf(gltf: Gltf, material: Material | null): Promise<Paint> {
  const { factor, texture } = baseColourOf(material);
  const name = material?.getName() ?? '';
  if (!material || !texture) return { name, factor, cutout: false };
  const mode = material.getAlphaMode();
  const gain = mode === 'MASK' ? 0.5 / Math.max(material.getAlphaCutoff(), 0.05) : 1;
  const picture = withAlpha(await decodeTexture(gltf, texture), (alpha) => (mode === 'OPAQUE' ? 255 : alpha * gain));
  return { name, factor, picture: resample(picture, SURFACE_SIZE, SURFACE_SIZE), cutout: mode !== 'OPAQUE' };
}

function cornersOf({ vertices, material }: Surface): Corner[] {
  const { info } = baseColourOf(material);
  const [transform, first] = [transformOf(info), 2 * uvSetOf(info)];
  const [offset, stretch] = [transform?.getOffset() ?? [0, 0], transform?.getScale() ?? [1, 1]];
  const [cos, sin] = [Math.cos(transform?.getRotation() ?? 0), Math.sin(transform?.getRotation() ?? 0)];
  return vertices.map(({ position, normal, colour, uvs }) => {
    const [u, v] = stretch.map((times, axis) => times * (uvs[first + axis] ?? 0));
    return { position, normal, colour, u: offset[0] + cos * u + sin * v, v: offset[1] - sin * u + cos * v };
  });
}

/** Every part of a plant's glTF or GLB file, those of its default scene first. */
export function readModel(path: string, read: ReadFile): Promise<{ parts: Part[]; leftOut: string[] }> {
  return withGltf(path, read, async (gltf) => {
    const surfaces = await surfacesOf(gltf);
    requireSurfaces(path, surfaces);
    const materials = new Set(surfaces.map(({ material }) => material));
    const pictured = [...materials].filter((material) => baseColourOf(material).texture);
    requireAtMost(path, pictured.length, 'materials with pictures', IMPORT_LIMITS.modelPictures);
    const paints = new Map<Material | null, Paint>();
    const parts: Part[] = [];
    for (const surface of surfaces) {
      const { names, scene, indices, material } = surface;
      const paint = paints.get(material) ?? (await paintOf(gltf, material));
      paints.set(material, paint);
      parts.push({ names, scene, indices, paint, corners: cornersOf(surface) });
    }
    return { parts, leftOut: leftOutOf(gltf, 'plant') };
  });
}
