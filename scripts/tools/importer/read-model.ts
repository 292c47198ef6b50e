import type { Document, Material, Node, Primitive } from '@gltf-transform/core';
import type { Transform } from '@gltf-transform/extensions';
import { add, cross, dot, normalise, scale, subtract, type Vector } from '../../core/math/vector';
import { AssetFault, IMPORT_LIMITS, type ReadFile } from './limits';
import { openGltf } from './open-gltf';
import { decodePicture, type Picture, withAlpha } from './picture';

/** As much of a glTF material as the world's lighting uses. */
export interface Paint {
  name: string;
  /** Linear light. */
  factor: Vector;
  /** Solid where its alpha is at least a half. */
  picture?: Picture;
  cutout: boolean;
  glow: number;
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
export interface Part {
  /** Its mesh's name and then its nodes', from the innermost out. */
  names: string[];
  scene: number;
  paint: Paint;
  corners: Corner[];
  indices: number[];
}

const WHITE: Vector = [1, 1, 1];
const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

async function paintOf(material: Material | null, path: string): Promise<Paint> {
  if (!material) return { name: '', factor: [0.6, 0.6, 0.6], cutout: false, glow: 0 };
  const [r, g, b] = material.getBaseColorFactor();
  const texture = material.getBaseColorTexture();
  const label = `the picture "${texture?.getURI() || texture?.getName() || material.getName()}" of ${path}`;
  const decoded = texture && (await decodePicture(texture.getImage() ?? new Uint8Array(), label));
  const mode = material.getAlphaMode();
  const gain = mode === 'MASK' ? 0.5 / Math.max(material.getAlphaCutoff(), 0.05) : 1;
  return {
    name: material.getName(),
    factor: [r, g, b],
    picture: decoded ? withAlpha(decoded, (alpha) => (mode === 'OPAQUE' ? 255 : alpha * gain)) : undefined,
    cutout: mode !== 'OPAQUE' && texture !== null,
    glow: material.getEmissiveTexture() ? 0 : Math.max(...material.getEmissiveFactor()),
  };
}

function trianglesOf(primitive: Primitive, count: number): number[] {
  const given = primitive.getIndices()?.getArray();
  const order = given ? Array.from<number>(given) : Array.from({ length: count }, (_, index) => index);
  if (primitive.getMode() === TRIANGLES) return order.slice(0, order.length - (order.length % 3));
  return order.slice(2).flatMap((last, at) => {
    if (primitive.getMode() === FAN) return [order[0], order[at + 1], last];
    return at % 2 ? [order[at + 1], order[at], last] : [order[at], order[at + 1], last];
  });
}

function shapeOf(primitive: Primitive, node: Node): Pick<Part, 'corners' | 'indices'> {
  const matrix = node.getWorldMatrix();
  const [x, y, z, origin] = [0, 4, 8, 12].map((at): Vector => [matrix[at], matrix[at + 1], matrix[at + 2]]);
  const combine = (axes: Vector[], by: number[]): Vector =>
    add(add(scale(axes[0], by[0]), axes[1], by[1]), axes[2], by[2]);
  const normalAxes = [cross(y, z), cross(z, x), cross(x, y)].map((axis) => scale(axis, Math.sign(dot(x, cross(y, z)))));

  const info = primitive.getMaterial()?.getBaseColorTextureInfo();
  const transform = info?.getExtension<Transform>('KHR_texture_transform');
  const [offset, stretch] = [transform?.getOffset() ?? [0, 0], transform?.getScale() ?? [1, 1]];
  const [cos, sin] = [Math.cos(transform?.getRotation() ?? 0), Math.sin(transform?.getRotation() ?? 0)];
  const uvSet = transform?.getTexCoord() ?? info?.getTexCoord() ?? 0;
  const [positions, normals, uvs, colours] = ['POSITION', 'NORMAL', `TEXCOORD_${uvSet}`, 'COLOR_0'].map((semantic) =>
    primitive.getAttribute(semantic),
  );

  const corners = Array.from({ length: positions?.getCount() ?? 0 }, (_, index): Corner => {
    const [u, v] = (uvs?.getElement(index, [0, 0]) ?? [0, 0]).map((part, axis) => part * stretch[axis]);
    const [r, g, b] = colours?.getElement(index, [1, 1, 1]) ?? WHITE;
    return {
      position: add(origin, combine([x, y, z], positions?.getElement(index, [0, 0, 0]) ?? [])),
      normal: normalise(combine(normalAxes, normals?.getElement(index, [0, 0, 0]) ?? [0, 1, 0])),
      u: offset[0] + cos * u + sin * v,
      v: offset[1] - sin * u + cos * v,
      colour: [r, g, b],
    };
  });
  const indices = trianglesOf(primitive, corners.length);
  if (indices.some((index) => !corners[index])) throw new Error('a triangle names a vertex that is not there');
  if (corners.some(({ position, u, v }) => !Number.isFinite(dot(position, position) + u + v)))
    throw new Error('a vertex is not a number');
  if (normals) return { corners, indices };

  // The format asks for flat shading where there are no normals.
  const flat = indices.map((index, at) => {
    const [a, b, c] = [0, 1, 2].map((corner) => corners[indices[at - (at % 3) + corner]].position);
    return { ...corners[index], normal: normalise(cross(subtract(b, a), subtract(c, a))) };
  });
  return { corners: flat, indices: [...flat.keys()] };
}

async function partsOf(document: Document, path: string): Promise<Part[]> {
  const root = document.getRoot();
  const scenes = new Set([root.getDefaultScene() ?? [], root.listScenes()].flat());
  const found: (Pick<Part, 'names' | 'scene'> & { node: Node; primitive: Primitive })[] = [];
  let triangles = 0;
  const visit = (node: Node, above: string[], scene: number): void => {
    const names = [node.getName(), ...above];
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      const count = (primitive.getIndices() ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0;
      if (![TRIANGLES, STRIP, FAN].includes(primitive.getMode()) || count < 3) continue;
      triangles += primitive.getMode() === TRIANGLES ? Math.floor(count / 3) : count - 2;
      found.push({ names: [node.getMesh()?.getName() ?? '', ...names], scene, node, primitive });
    }
    for (const child of node.listChildren()) visit(child, names, scene);
  };
  for (const [index, scene] of [...scenes].entries()) for (const node of scene.listChildren()) visit(node, [], index);
  if (triangles === 0) throw new AssetFault(path, 'it has no triangles.');
  if (triangles > IMPORT_LIMITS.triangles)
    throw new AssetFault(path, `it has ${triangles} triangles, more than the limit of ${IMPORT_LIMITS.triangles}.`);

  const paints = new Map<Material | null, Paint>();
  const parts: Part[] = [];
  for (const { names, scene, node, primitive } of found) {
    const material = primitive.getMaterial();
    const paint = paints.get(material) ?? (await paintOf(material, path));
    paints.set(material, paint);
    parts.push({ names, scene, paint, ...shapeOf(primitive, node) });
  }
  return parts;
}

/** Every part of a glTF or GLB file, at rest, those of its default scene first. */
export async function readModel(path: string, read: ReadFile): Promise<Part[]> {
  try {
    return await partsOf(await openGltf(path, read), path);
  } catch (error) {
    if (error instanceof AssetFault) throw error;
    throw new AssetFault(path, `it is damaged (${(error as Error).message.replace(/\.$/, '')}). Export it again.`);
  }
}

/** The number in the nearest name of a part that says "LOD1". */
export function levelOf({ names }: Part): number | undefined {
  const digits = names.flatMap((name) => /(?<![a-z])lod[-_ ]?(\d)/i.exec(name)?.[1] ?? []);
  return digits.length > 0 ? Number(digits[0]) : undefined;
}
