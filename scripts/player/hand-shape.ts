import { TAU } from '../math/scalar';

/** The first joint of the thumb and of each finger, in WebXR's order. The wrist is 0. */
const THUMB = 1;
const FINGERS = [5, 10, 15, 20];
/** Reported radii are to the skin at the thickest part of a joint, which makes a clumsy hand. */
const SLIMNESS = 0.88;
const THICKEST_METRES = 0.0155;

/** A rounded rod, each of whose ends lies halfway between two joints. `flatness` blends its shading into the palm. */
type Bone = readonly [fromA: number, fromB: number, toA: number, toB: number, flatness: number];

function chain(first: number, count: number): Bone[] {
  return Array.from({ length: count }, (_, i) => [first + i, first + i, first + i + 1, first + i + 1, 0]);
}

const BONES: readonly Bone[] = [
  ...chain(THUMB, 3),
  ...FINGERS.flatMap((finger) => chain(finger + 1, 3)),
  // The palm is a fan of rods, close enough together to read as one slab.
  ...FINGERS.map((finger): Bone => [0, finger, finger + 1, finger + 1, 1]),
  ...FINGERS.slice(1).map((finger): Bone => [finger - 5, finger, finger - 4, finger + 1, 1]),
  [0, 0, THUMB, THUMB, 1],
  [0, 0, 0, FINGERS[3], 1],
  [THUMB, THUMB, FINGERS[0] + 1, FINGERS[0] + 1, 1],
  [THUMB + 1, THUMB + 1, FINGERS[0], FINGERS[0] + 1, 1],
];

export const BONES_PER_HAND = BONES.length;
/** Each end as x, y, z and radius; then the way that the back of the hand faces, and the flatness. */
export const FLOATS_PER_BONE = 12;

function writeEnd(joints: Float32Array, a: number, b: number, out: Float32Array, at: number): void {
  for (let axis = 0; axis < 3; axis++) out[at + axis] = (joints[a * 4 + axis] + joints[b * 4 + axis]) / 2;
  out[at + 3] = Math.min(THICKEST_METRES, (SLIMNESS * (joints[a * 4 + 3] + joints[b * 4 + 3])) / 2);
}

export function writeBones(
  joints: Float32Array,
  { x, y, z, w }: { x: number; y: number; z: number; w: number },
  out: Float32Array,
  firstBone: number,
): void {
  for (let i = 0; i < BONES.length; i++) {
    const bone = BONES[i];
    const at = (firstBone + i) * FLOATS_PER_BONE;
    writeEnd(joints, bone[0], bone[1], out, at);
    writeEnd(joints, bone[2], bone[3], out, at + 4);
    out[at + 8] = 2 * (x * y - w * z);
    out[at + 9] = 1 - 2 * (x * x + z * z);
    out[at + 10] = 2 * (y * z + w * x);
    out[at + 11] = bone[4];
  }
}

/** A unit sphere cut at its equator. Each vertex is x, y, z and which end of the rod it belongs to. */
export function rodShape(sides = 10, rowsPerCap = 4): { positions: number[]; indices: number[] } {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row < 2 * rowsPerCap; row++) {
    const end = row < rowsPerCap ? 0 : 1;
    const rise = ((row - end) / (rowsPerCap - 1) - 1) * (TAU / 4);
    for (let side = 0; side < sides; side++) {
      const angle = (TAU * side) / sides;
      positions.push(Math.sin(angle) * Math.cos(rise), Math.sin(rise), Math.cos(angle) * Math.cos(rise), end);
      const here = row * sides + side;
      const next = row * sides + ((side + 1) % sides);
      if (row > 1) indices.push(here - sides, next - sides, next);
      if (row > 0 && row < 2 * rowsPerCap - 1) indices.push(here - sides, next, here);
    }
  }
  return { positions, indices };
}
