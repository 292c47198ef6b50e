import type { MathUtils, mat4, Node, Primitive, Skin, vec3, vec4 } from '@gltf-transform/core';
import type { InstancedMesh } from '@gltf-transform/extensions';
import { cross, dot, scale, type Vector } from '../../core/math/vector';

/** What takes a vertex from its mesh's space to the model's. */
export interface Pose {
  origin: Vector;
  axes: Vector[];
  normalAxes: Vector[];
  mirrored: boolean;
}

/** 4 × 4, column by column. */
type Matrix = readonly number[];

const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

const multiply = (a: Matrix, b: Matrix): Matrix =>
  a.map((_, at) => [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * k + (at % 4)] * b[at - (at % 4) + k], 0));

function poseOf(matrix: Matrix): Pose {
  const [x, y, z, origin] = [0, 4, 8, 12].map((at): Vector => [matrix[at], matrix[at + 1], matrix[at + 2]]);
  const mirrored = dot(x, cross(y, z)) < 0;
  const normalAxes = [cross(y, z), cross(z, x), cross(x, y)].map((axis) => scale(axis, mirrored ? -1 : 1));
  return { origin, axes: [x, y, z], normalAxes, mirrored };
}

/** A skinned vertex follows its joints, and takes no notice of its mesh's node. */
function skinned(skin: Skin, primitive: Primitive): ((vertex: number) => Pose) | undefined {
  const [joints, weights] = [primitive.getAttribute('JOINTS_0'), primitive.getAttribute('WEIGHTS_0')];
  if (!joints || !weights) return undefined;
  const binds = skin.getInverseBindMatrices();
  const bones = skin
    .listJoints()
    .map((joint, at) => multiply(joint.getWorldMatrix(), binds?.getElement(at, []) ?? IDENTITY));
  return (vertex) => {
    const [near, shares] = [joints.getElement(vertex, [0]), weights.getElement(vertex, [0])];
    const pull = (lane: number) => (sum: number, share: number, at: number) =>
      share > 0 ? sum + share * bones[near[at]]?.[lane] : sum;
    return poseOf(IDENTITY.map((_, lane) => shares.reduce(pull(lane), 0)));
  };
}

const instancesOf = (node: Node): InstancedMesh | null => node.getExtension('EXT_mesh_gpu_instancing');

export const countCopies = (node: Node): number => instancesOf(node)?.listAttributes()[0]?.getCount() ?? 1;

/** For each copy of a node's primitive, the pose of each of its vertices. */
export function posesOf(
  node: Node,
  primitive: Primitive,
  compose: typeof MathUtils.compose,
): ((vertex: number) => Pose)[] {
  const skin = node.getSkin();
  const bySkin = skin && skinned(skin, primitive);
  if (bySkin) return [bySkin];
  const [world, instances] = [node.getWorldMatrix(), instancesOf(node)];
  return Array.from({ length: countCopies(node) }, (_, copy) => {
    const read = <Value extends number[]>(name: string, usual: Value): Value =>
      instances?.getAttribute(name)?.getElement(copy, usual) ?? usual;
    const [move, turn] = [read<vec3>('TRANSLATION', [0, 0, 0]), read<vec4>('ROTATION', [0, 0, 0, 1])];
    const pose = poseOf(multiply(world, compose(move, turn, read<vec3>('SCALE', [1, 1, 1]), [...IDENTITY] as mat4)));
    return () => pose;
  });
}
