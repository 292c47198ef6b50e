import { mixColours, rgb } from '../../../../core/math/colour';
import { between } from '../../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, direction, type Vector } from '../../../../core/math/vector';
import { MOSS, type PlantMesh, tapering, wood } from '../plant-mesh';
import { groundedBy } from './debris';
import type { Growth } from './form';

export const FALLEN_RADIUS = 0.03;
const ROTTEN = rgb(0.42, 0.3, 0.2);
/** From the torn-up foot to the broken top: where each ring is, and its radius beside the trunk's. */
const RINGS = [
  [-0.485, 0.02],
  [-0.48, 1.9],
  [-0.44, 1.3],
  [-0.36, 1.05],
  [-0.15, 0.98],
  [0.08, 0.88],
  [0.3, 0.78],
  [0.47, 0.66],
  [0.5, 0.02],
];

/** A whole fallen trunk one unit long, lying along x, with its roots in the air and the stubs of its limbs. */
export function growFallenTree(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const fine = detail === 'lod0';
  const [bow, phase] = [between(random, -0.02, 0.02), TAU * random()];
  const centreAt = (x: number): Vector => [x, FALLEN_RADIUS * lerp(0.8, 0.35, x + 0.5), bow * Math.cos(x * Math.PI)];
  const rings = RINGS.map(([x, girth]) => ({ centre: centreAt(x), radius: FALLEN_RADIUS * girth }));
  const bark = { ...wood('oakBark', stemColour), wraps: 2 };
  const shade = groundedBy(FALLEN_RADIUS * 1.3);
  mesh.tube(rings, fine ? 10 : 4, bark, shade, (angle, ring) =>
    fine ? 1 + (ring < 3 ? 0.2 * Math.cos(5 * angle) : 0) + 0.06 * Math.sin(angle * 2 + ring * 1.7 + phase) : 0.9,
  );
  mesh.stain(MOSS, ([x], normal) => (0.25 + normal[1]) * (0.6 + 0.45 * Math.sin(x * 17 + phase)));
  mesh.stain(ROTTEN, ([x]) => smoothstep(0.42, 0.49, Math.abs(x)));
  if (!fine) return;

  const root = wood('oakBark', mixColours(stemColour, ROTTEN, 0.6));
  for (let number = 0; number < 8; number++) {
    const angle = (TAU * (number + 0.6 * random())) / 8;
    const out: Vector = [0, Math.sin(angle), Math.cos(angle)];
    const length = FALLEN_RADIUS * between(random, 2.6, 4.2);
    const tip = add(centreAt(between(random, -0.54, -0.48)), out, length);
    const joints = [centreAt(-0.44), add(centreAt(-0.48), out, 0.55 * length), tip];
    mesh.tube(tapering(joints, 0.6 * FALLEN_RADIUS, 0.001), 4, root, shade);
  }
  for (let stub = 0; stub < 5; stub++) {
    const from = centreAt(lerp(-0.1, 0.42, (stub + random()) / 5));
    const [bearing, rise] = [(stub % 2 === 0 ? 1 : -1) * between(random, 0.6, 1.2), between(random, 0.3, 1.2)];
    const elbow = add(from, direction(bearing, rise), between(random, 0.04, 0.07));
    const tip = add(elbow, direction(0.6 * bearing, rise + between(random, -0.4, 0.3)), between(random, 0.015, 0.07));
    mesh.tube(tapering([from, elbow, tip], 0.35 * FALLEN_RADIUS, 0.001), 4, wood('oakBark', stemColour), shade);
  }
}
