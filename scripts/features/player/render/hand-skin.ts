import { type GraphicsDevice, Mat4, Mesh, Quat, SEMANTIC_ATTR6, SEMANTIC_ATTR7, Vec3 } from 'playcanvas';
import { add, magnitude } from '../../../core/math/vector';
import { FLOATS_PER_JOINT, HAND_JOINTS, MIDDLE_KNUCKLE } from '../../../engine/xr/tracking';
import { handShape, REST_JOINTS } from '../sim/hand-shape';

export const SKIN_ATTRIBUTES = { aJoints: SEMANTIC_ATTR6, aWeights: SEMANTIC_ATTR7 };
/** Three rows of a matrix for each joint. */
export const FLOATS_PER_SKIN = HAND_JOINTS * 12;

const REST_PALM_METRES = magnitude(REST_JOINTS[MIDDLE_KNUCKLE].at);
const FROM_REST = REST_JOINTS.map(({ at, along, up }) =>
  new Mat4().setLookAt(new Vec3(...at), new Vec3(...add(at, along)), new Vec3(...up)).invert(),
);

const position = new Vec3();
const rotation = new Quat();
const size = new Vec3();
const matrix = new Mat4();

export function createHandMesh(device: GraphicsDevice): Mesh {
  const { points, normals, indices, joints, weights } = handShape();
  const mesh = new Mesh(device);
  mesh.setPositions(points.flat());
  mesh.setNormals(normals.flat());
  mesh.setVertexStream(SKIN_ATTRIBUTES.aJoints, joints, 4);
  mesh.setVertexStream(SKIN_ATTRIBUTES.aWeights, weights, 4);
  mesh.setIndices(indices);
  mesh.update(undefined, false);
  return mesh;
}

function distanceBetween(joints: Float32Array, a: number, b: number): number {
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) {
    squared += (joints[a * FLOATS_PER_JOINT + axis] - joints[b * FLOATS_PER_JOINT + axis]) ** 2;
  }
  return Math.sqrt(squared);
}

/** Fits the skin to tracked joints. Each bone is stretched to the player's own, so that fingertips really meet. */
export function poseSkin(joints: Float32Array, mirrored: boolean, out: Float32Array, at: number): void {
  const girth = distanceBetween(joints, 0, MIDDLE_KNUCKLE) / REST_PALM_METRES;
  for (let joint = 0; joint < HAND_JOINTS; joint++) {
    const { length } = REST_JOINTS[joint];
    const from = joint * FLOATS_PER_JOINT;
    size.set(mirrored ? -girth : girth, girth, length > 0 ? distanceBetween(joints, joint, joint + 1) / length : girth);
    position.set(joints[from], joints[from + 1], joints[from + 2]);
    rotation.set(joints[from + 3], joints[from + 4], joints[from + 5], joints[from + 6]);
    const { data } = matrix.setTRS(position, rotation, size).mul(FROM_REST[joint]);
    for (let i = 0; i < 12; i++) out[at + joint * 12 + i] = data[(i % 4) * 4 + (i >> 2)];
  }
}
