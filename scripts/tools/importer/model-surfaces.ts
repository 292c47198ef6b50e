import type { Material, Node, Primitive } from '@gltf-transform/core';
import { add, cross, dot, normalise, scale, subtract, type Vector } from '../../core/math/vector';
import { AssetFault, IMPORT_LIMITS, requireAtMost } from './limits';
import { countCopies, type Pose, posesOf } from './model-poses';
import type { Gltf } from './open-gltf';
import { boundsOf } from './support';

export interface ModelVertex {
  position: Vector;
  normal: Vector;
  /** u and v for each of its sets of texture coordinates. */
  uvs: number[];
  /** Linear light. */
  colour: Vector;
}

/** Triangles of one material at rest, in the model's own space. They wind anticlockwise seen from the front. */
export interface Surface {
  /** Its mesh's name and then its nodes', from the innermost out. */
  names: string[];
  scene: number;
  material: Material | null;
  vertices: ModelVertex[];
  indices: number[];
}

const WHITE: Vector = [1, 1, 1];
const [TRIANGLES, STRIP, FAN] = [4, 5, 6];

export const hasFaces = (primitive: Primitive): boolean => [TRIANGLES, STRIP, FAN].includes(primitive.getMode());

function countTriangles(primitive: Primitive): number {
  const count = (primitive.getIndices() ?? primitive.getAttribute('POSITION'))?.getCount() ?? 0;
  if (!hasFaces(primitive) || count < 3) return 0;
  return primitive.getMode() === TRIANGLES ? Math.floor(count / 3) : count - 2;
}

function trianglesOf(primitive: Primitive, count: number): number[] {
  const given = primitive.getIndices()?.getArray();
  const order = given ? Array.from<number>(given) : Array.from({ length: count }, (_, index) => index);
  if (order.some((index) => !(index >= 0 && index < count)))
    throw new Error('a triangle names a vertex that is not there');
  if (primitive.getMode() === TRIANGLES) return order.slice(0, order.length - (order.length % 3));
  return order.slice(2).flatMap((last, at) => {
    if (primitive.getMode() === FAN) return [order[0], order[at + 1], last];
    return at % 2 ? [order[at + 1], order[at], last] : [order[at], order[at + 1], last];
  });
}

const combine = ([x, y, z]: Vector[], by: number[]): Vector => add(add(scale(x, by[0]), y, by[1]), z, by[2]);

function shapeOf(primitive: Primitive, poseAt: (vertex: number) => Pose): Pick<Surface, 'vertices' | 'indices'> {
  const [positions, normals, colours] = ['POSITION', 'NORMAL', 'COLOR_0'].map((name) => primitive.getAttribute(name));
  const uvSets = [0, 1, 2, 3].map((set) => primitive.getAttribute(`TEXCOORD_${set}`));
  while (uvSets.at(-1) === null) uvSets.pop();
  let order = trianglesOf(primitive, positions?.getCount() ?? 0);
  // A mirror turns triangles inside out.
  if (poseAt(order[0]).mirrored) order = order.map((_, at, all) => all[at + 2 - 2 * (at % 3)]);

  // Primitives may share one long list of vertices, and each takes only its own.
  const numbers = new Map([...new Set(order)].map((index, number) => [index, number]));
  const vertices = [...numbers.keys()].map((index): ModelVertex => {
    const { origin, axes, normalAxes } = poseAt(index);
    const [r, g, b] = colours?.getElement(index, [1, 1, 1]) ?? WHITE;
    const position = add(origin, combine(axes, positions?.getElement(index, [0, 0, 0]) ?? []));
    const normal = normalise(combine(normalAxes, normals?.getElement(index, [0, 0, 0]) ?? [0, 1, 0]));
    const uvs = uvSets.flatMap((set) => set?.getElement(index, [0, 0]).slice(0, 2) ?? [0, 0]);
    const sum = uvs.reduce((total, part) => total + part, dot(position, position) + dot(normal, normal));
    if (!Number.isFinite(Math.fround(sum))) throw new Error('a vertex is not a number');
    return { position, normal, uvs, colour: colours ? [r, g, b] : WHITE };
  });
  const indices = order.map((index) => numbers.get(index) as number);
  if (normals) return { vertices, indices };

  // The format asks for flat shading where there are no normals.
  const flat = indices.map((index, at) => {
    const [a, b, c] = [0, 1, 2].map((corner) => vertices[indices[at - (at % 3) + corner]].position);
    return { ...vertices[index], normal: normalise(cross(subtract(b, a), subtract(c, a))) };
  });
  return { vertices: flat, indices: [...flat.keys()] };
}

/** Every surface of a model, those of its default scene first. Instances are written out, and skins are posed. */
export async function surfacesOf({ document, path }: Gltf): Promise<Surface[]> {
  const root = document.getRoot();
  const scenes = new Set([root.getDefaultScene() ?? [], root.listScenes()].flat());
  const found: (Pick<Surface, 'names' | 'scene'> & { node: Node; primitive: Primitive })[] = [];
  let triangles = 0;
  const visit = (node: Node, above: string[], scene: number): void => {
    const names = [node.getName(), ...above];
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      const count = countTriangles(primitive) * countCopies(node);
      triangles += count;
      if (count > 0 && triangles <= IMPORT_LIMITS.triangles)
        found.push({ names: [node.getMesh()?.getName() ?? '', ...names], scene, node, primitive });
    }
    for (const child of node.listChildren()) visit(child, names, scene);
  };
  for (const [index, scene] of [...scenes].entries()) for (const node of scene.listChildren()) visit(node, [], index);
  requireAtMost(path, triangles, 'triangles', IMPORT_LIMITS.triangles);

  const { MathUtils } = await import('@gltf-transform/core');
  return found.flatMap(({ names, scene, node, primitive }) =>
    posesOf(node, primitive, MathUtils.compose).map((poseAt) => ({
      names,
      scene,
      material: primitive.getMaterial(),
      ...shapeOf(primitive, poseAt),
    })),
  );
}

export function requireSurfaces(path: string, surfaces: readonly Surface[]): void {
  if (surfaces.length === 0) throw new AssetFault(path, 'it has no triangles.');
}

/** The sides of the box round them. */
export function extentOf(surfaces: readonly Surface[]): Vector {
  if (surfaces.length === 0) return [0, 0, 0];
  const { low, high } = boundsOf(surfaces.flatMap(({ vertices }) => vertices.map(({ position }) => position)));
  return subtract(high, low);
}

/** The number in the nearest name of a part that says "LOD1". */
export function levelOf({ names }: Pick<Surface, 'names'>): number | undefined {
  const digits = names.flatMap((name) => /(?<![a-z])lod[-_ ]?(\d)/i.exec(name)?.[1] ?? []);
  return digits.length > 0 ? Number(digits[0]) : undefined;
}
