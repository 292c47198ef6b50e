import { rgb } from '../../../../core/math/colour';
import { between, type Random } from '../../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, blend, direction, normalise, scale, UP, type Vector } from '../../../../core/math/vector';
import { foliage, type PlantMaterial, type PlantMesh, type Shader, tapering, wood } from '../plant-mesh';
import type { Growth } from './form';
import { addDisc } from './herbs';

/** Sticks and cones are the same tubes, since the variants of a plant share their triangles. */
const [PIECES, RINGS, SIDES] = [4, 4, 4];
const CONE = rgb(0.47, 0.33, 0.22);
/** How far along a cone each ring is, and its radius. */
const CONE_PROFILE = [
  [0, 0.002],
  [0.2, 0.042],
  [0.65, 0.036],
  [1, 0.003],
];

const lying: Shader = (position, normal) => ({
  normal: normalise(add(normal, UP, 0.5)),
  openness: lerp(0.45, 1, smoothstep(0, 0.05, position[1])),
  flex: 0,
});

/** Returns its joints. */
function addStick(mesh: PlantMesh, random: Random, bark: PlantMaterial, from: Vector, bearing: number, length: number) {
  const joints = [from];
  for (let joint = 1; joint < RINGS; joint++) {
    const onward = direction(bearing + between(random, -0.35, 0.35), between(random, -0.04, 0.16));
    joints.push(add(joints[joint - 1], onward, length / (RINGS - 1)));
  }
  mesh.tube(tapering(joints, 0.004 + 0.016 * length, 0.003), SIDES, bark, lying);
  return joints;
}

/** A fallen branch with its twigs or, in every third variant, a few cones. */
export function growDeadfall(mesh: PlantMesh, { random, variant, detail, stemColour }: Growth): void {
  const pieces = detail === 'lod0' ? PIECES : 1;
  if (variant % 3 === 2) {
    for (let cone = 0; cone < pieces; cone++) {
      const foot = add([0, 0.03, 0], direction(2.4 * cone + random(), 0), between(random, 0.08, 0.45));
      const tip = add(foot, direction(TAU * random(), 0), between(random, 0.12, 0.17));
      const rings = CONE_PROFILE.map(([along, radius]) => ({ centre: blend(foot, tip, along), radius }));
      mesh.tube(rings, SIDES, { ...wood('stone', CONE), wraps: 2 }, lying);
    }
    return;
  }
  const bark = { ...wood('stone', stemColour), wraps: 0.2 };
  const joints = addStick(mesh, random, bark, [-0.5, 0.005, 0], 0, 1);
  for (let twig = 1; twig < pieces; twig++) {
    const bearing = (twig % 2 ? 1 : -1) * between(random, 0.5, 0.9);
    addStick(mesh, random, bark, blend(joints[twig - 1], joints[twig], 0.6), bearing, between(random, 0.2, 0.45));
  }
}

/** A cap's rings from its gills to its crown: how far up each is, and its radius. */
const CAP_PROFILE = [
  [0.1, 0.1],
  [0, 1],
  [0.6, 0.74],
  [1, 0.02],
];

/** An old toadstool with a wide cap, and two younger ones beside it. */
export function growToadstools(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const cap: PlantMaterial = { surface: 'plain', colour: rgb(1), tint: 1, leafiness: 0 };
  const [width, dome] = [between(random, 0.3, 0.5), between(random, 0.2, 0.32)];
  for (const [index, age] of (detail === 'lod0' ? [1, 0.66, 0.42] : [1]).entries()) {
    const outward = direction(2.3 * index + random(), 0);
    const root = add([0, -0.15, 0], outward, index === 0 ? 0 : between(random, 0.4, 0.8));
    const axis = normalise(add(UP, outward, between(random, 0.05, 0.25)));
    const neck = add(root, axis, 0.15 + 0.72 * age);
    mesh.tube(tapering([root, add(neck, axis, 0.05)], 0.11 * age, 0.07 * age), 4, wood('plain', stemColour), lying);
    const rings = CAP_PROFILE.map(([up, out]) => ({ centre: add(neck, axis, up * dome), radius: out * width * age }));
    // A tube takes its axis from its rings, so they must all rise.
    rings[0].centre = add(neck, axis, -0.02);
    mesh.tube(rings, index === 0 ? 8 : 6, cap, (position, normal) => ({
      normal: normalise(add(normal, UP, 0.4 + (3 * (position[1] - neck[1])) / dome)),
      openness: 1,
      flex: 0,
    }));
  }
}

const ROSETTES = 22;

/** A low, loose mat of whorled leaves, such as woodruff makes. */
export function growGroundCover(mesh: PlantMesh, { random, variant, detail }: Growth): void {
  for (let rosette = 0; rosette < ROSETTES; rosette += detail === 'lod0' ? 1 : 2) {
    const out = Math.sqrt((rosette + 0.5) / ROSETTES);
    const bearing = 2.4 * rosette + random();
    const centre = add(
      scale(UP, rosette === 0 ? 0.02 : between(random, 0.12, 0.32) * (1.2 - 0.6 * out)),
      direction(bearing, 0),
      out,
    );
    const facing = direction(bearing + between(random, -1, 1), between(random, 0.95, 1.45));
    addDisc(mesh, centre, facing, between(random, 0.1, 0.19), 1 + (variant % 2), foliage('blossoms'));
  }
  for (const vertex of mesh.vertices) vertex.openness = lerp(0.8, 1, smoothstep(0.05, 0.3, vertex.position[1]));
}
