import { between, type Random } from '../../../../core/math/random';
import { clamp, lerp, TAU } from '../../../../core/math/scalar';
import { add, blend, cross, direction, distance, normalise, subtract, type Vector } from '../../../../core/math/vector';
import type { PlantMaterial, PlantMesh, Shader } from '../plant-mesh';
import { BOUGH_WIDEST } from '../surfaces/needles';
import type { Branch, Skeleton } from './skeleton';

export interface Dress {
  mesh: PlantMesh;
  material: PlantMaterial;
  shade: Shader;
}

/** A tree shares out about this many sprays. Most go to its low boughs, which are the ones that are seen close up. */
const SPRAYS = 600;
/** Half the width of a spray, beside its length. */
const BREADTH = 0.42;
/** The corners of a kite in its picture: its root, right, tip and left. */
const KITE = [
  [0.5, 0],
  [1, BOUGH_WIDEST],
  [0.5, 1],
  [0, BOUGH_WIDEST],
];

/** A kite of needles from `base` to `tip`, its wings hanging by `sag` of their span. */
export function addKite(dress: Dress, base: Vector, tip: Vector, side: Vector, breadth: number, sag: number): void {
  const { mesh, material, shade } = dress;
  const span = breadth * distance(tip, base);
  const face = normalise(cross(side, subtract(tip, base)));
  mesh.fan(
    KITE.map(([u, v]) => {
      const across = 2 * u - 1;
      const position = add(add(blend(base, tip, v), side, across * span), face, -Math.abs(across) * sag * span);
      return { position, u, v, material, ...shade(position, face) };
    }),
  );
}

/** A kite that hangs from `base` and faces the viewer. It gives a bough its depth where the flat sprays are edge-on. */
function addTassel({ mesh, material, shade }: Dress, base: Vector, length: number, roll: number): void {
  const shading = shade(base, [0, 1, 0]);
  const [cos, sin] = [Math.cos(roll) * length, Math.sin(roll) * length];
  mesh.fan(
    KITE.map(([u, v]) => {
      const [across, down] = [BREADTH * (2 * u - 1), v - 0.22];
      const corner = [across * cos + down * sin, across * sin - down * cos] as const;
      return { position: base, u, v, material, ...shading, openness: shading.openness * lerp(1, 0.8, v), corner };
    }),
  );
}

function pointOn(path: Vector[], share: number): Vector {
  const joint = Math.min(3, Math.floor(4 * share));
  return blend(path[joint], path[joint + 1], 4 * share - joint);
}

/** Clothes bough `number` in sprays: one at its tip, flat ones to either side, and tassels that hang between them. */
export function addSprays(dress: Dress, { shape }: Skeleton, branch: Branch, number: number, random: Random): void {
  const { path, bearing } = branch;
  const count = clamp(Math.round((SPRAYS / shape.branches) * lerp(1.55, 0.45, number / shape.branches)), 3, 14);
  const length = distance(path[0], path[4]);
  // A steep bough is long, and no broader for that.
  const size = (1.05 * shape.leafSize * Math.min(length, 0.55 * shape.crownWidth)) / Math.sqrt(count);
  const across = (heading: number, roll: number): Vector => direction(heading + TAU / 4, roll);
  const last = Math.max(0.2, 1 - size / length);
  addKite(dress, pointOn(path, last), path[4], across(bearing, between(random, -0.4, 0.4)), BREADTH, 0.45);
  for (let spray = 1; spray < count; spray++) {
    const share = lerp(0.85, 0.1, (spray - random()) / (count - 1));
    const own = size * between(random, 0.8, 1.15) * lerp(1.15, 0.7, share);
    if (spray % 3 === 1) {
      addTassel(dress, pointOn(path, share), 0.9 * own, between(random, -0.8, 0.8));
      continue;
    }
    const sign = (spray % 3 === 0) === (number % 2 === 0) ? 1 : -1;
    const heading = bearing + sign * between(random, 0.5, 1);
    const base = pointOn(path, 0.85 * share);
    const rise = Math.asin(normalise(subtract(path[4], path[0]))[1]) - between(random, -0.15, 0.2 + shape.droop);
    const tip = add(base, direction(heading, Math.max(rise, -1.3)), own);
    addKite(dress, base, tip, across(heading, -sign * between(random, 0, 0.7)), BREADTH, 0.4);
  }
}
