import { rgb } from '../../math/colour';
import { between, type Random } from '../../math/random';
import { lerp, smoothstep, TAU } from '../../math/scalar';
import { add, cross, direction, dot, normalise, scale, subtract, type Vector } from '../../math/vector';
import { DAMP, MOSS, type PlantMesh, type Stuff } from '../plant-mesh';
import { groundedBy } from './debris';
import type { Growth } from './form';

export const ROCK_TOP = 0.36;
const STONE: Stuff = { surface: 'stone', colour: rgb(1), tint: 1, leafiness: 0 };
const SIDES = 5;

/** The planes that a block has split along: a tilted top, steep sides, and a few chipped corners. */
function splitsOf(random: Random): { normal: Vector; depth: number }[] {
  const first = TAU * random();
  const round = (share: number): number => first + TAU * share + between(random, -0.25, 0.25);
  return [
    { normal: direction(TAU * random(), between(random, 1.3, 1.48)), depth: ROCK_TOP },
    ...Array.from({ length: SIDES }, (_, side) => ({
      normal: direction(round(side / SIDES), between(random, 0.05, 0.45)),
      depth: between(random, 0.29, 0.43),
    })),
    ...[0.1, 0.5, 0.7].map((share) => ({
      normal: direction(round(share), between(random, 0.6, 0.9)),
      depth: between(random, 0.36, 0.44),
    })),
  ];
}

function addBlock(mesh: PlantMesh, random: Random, foot: Vector, size: number, columns: number, rows: number): void {
  const splits = splitsOf(random);
  const surfaceAt = (column: number, row: number): Vector => {
    const ray = direction((-TAU * (column + (row % 2) / 2)) / columns, lerp(-0.4, Math.PI / 2, (row / rows) ** 1.1));
    const reach = Math.min(0.6, ...splits.map(({ normal, depth }) => depth / Math.max(1e-3, dot(normal, ray))));
    // It spreads into the ground. One that curled under would look set down on it.
    return scale(ray, reach * (row === 0 ? 1.12 : 1));
  };
  const shade = groundedBy(0.22);
  const addFace = (...corners: Vector[]): void => {
    const face = normalise(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
    const [u, v] = Math.abs(face[1]) > 0.7 ? [0, 2] : [Math.abs(face[0]) > Math.abs(face[2]) ? 2 : 0, 1];
    mesh.fan(
      corners.map((corner) => {
        const position = add(foot, corner, size);
        const shading = shade(position, normalise(add(face, corner, 0.5)));
        // Each way that a face looks has weathered to its own tone, which shows the edges even under a grey sky.
        const weathering = 0.86 + 0.14 * Math.sin(5 * face[0] + 4 * face[1] + 3 * face[2]);
        const openness = shading.openness * weathering;
        return { position, u: 2 + 1.4 * position[u], v: 2 + 1.4 * position[v], stuff: STONE, ...shading, openness };
      }),
    );
  };
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const shift = row % 2;
      addFace(surfaceAt(column, row), surfaceAt(column + 1, row), surfaceAt(column + shift, row + 1));
      if (row < rows - 1)
        addFace(surfaceAt(column + 1, row), surfaceAt(column + 1 + shift, row + 1), surfaceAt(column + shift, row + 1));
    }
  }
}

/** A squat, angular block, with a piece that has split off it. Moss keeps to one side. */
export function growRock(mesh: PlantMesh, { random, detail }: Growth): void {
  const [columns, rows] = detail === 'fine' ? [13, 5] : [7, 3];
  const bearing = TAU * random();
  addBlock(mesh, random, [0, 0, 0], 1, columns, rows);
  if (detail === 'fine') addBlock(mesh, random, scale(direction(bearing, 0), 0.36), between(random, 0.45, 0.6), 7, 3);
  const shady = direction(bearing + 2, 0);
  mesh.stain(MOSS, (position) => 0.35 * smoothstep(0.15, 0.4, dot(position, shady)));
  mesh.stain(DAMP, (position) => 0.8 * smoothstep(0.14, 0, position[1]));
}
