import { rgb } from '../../../../core/math/colour';
import { areaVector, unfold } from '../../../../core/math/unfold';
import { add, normalise, type Vector } from '../../../../core/math/vector';
import type { PlantMaterial, PlantMesh, Shader } from '../plant-mesh';

export const BLOCK_TOP = 0.36;
const STONE: PlantMaterial = { surface: 'stone', colour: rgb(1), tint: 1, leafiness: 0 };
/** How many times the stone's picture spans the plant's size. */
const REPEATS = 2.2;
/** For each side of a cube, the axes along which its columns and its rows run, and which end of the third it lies at. */
const SIDES = [
  [0, 1, 1],
  [1, 0, -1],
  [1, 2, 1],
  [2, 1, -1],
  [2, 0, 1],
  [0, 2, -1],
];

/** Takes a point on the cube from −1 to 1 to its place on a stone. */
export type StoneShape = (onCube: Vector) => Vector;

/** A corner of the mesh. Sides that meet share it. */
interface Corner {
  position: Vector;
  /** The sum of the areas round it. */
  facing: Vector;
}

interface Side {
  columns: number;
  corners: Corner[];
  triangles: number[][];
  /** For each corner, the sum of the areas round it on this side alone. */
  facings: Vector[];
}

/** A cube's sides as grids, with `cuts` squares along each axis, drawn in to a shape. */
function sidesOf(shape: StoneShape, cuts: Vector): Side[] {
  const known = new Map<string, Corner>();
  return SIDES.map(([across, up, end]) => {
    const columns = cuts[across] + 1;
    const side: Side = { columns, corners: [], triangles: [], facings: [] };
    for (let at = 0; at < columns * (cuts[up] + 1); at++) {
      const [column, row] = [at % columns, Math.floor(at / columns)];
      const onCube: [number, number, number] = [end, end, end];
      onCube[across] = (2 * column) / cuts[across] - 1;
      onCube[up] = (2 * row) / cuts[up] - 1;
      const corner = known.get(onCube.join()) ?? { position: shape(onCube), facing: [0, 0, 0] };
      known.set(onCube.join(), corner);
      side.corners.push(corner);
      side.facings.push([0, 0, 0]);
      if (row > 0 && column > 0)
        side.triangles.push([at - columns - 1, at - columns, at], [at - columns - 1, at, at - 1]);
    }
    return side;
  });
}

/** Adds a closed block of stone, with `cuts` squares along each axis. */
export function addBlock(mesh: PlantMesh, shape: StoneShape, cuts: Vector, shade: Shader): void {
  const sides = sidesOf(shape, cuts);
  for (const { corners, triangles, facings } of sides) {
    for (const triangle of triangles) {
      const area = areaVector(triangle.map((at) => corners[at].position));
      for (const at of triangle) {
        corners[at].facing = add(corners[at].facing, area);
        facings[at] = add(facings[at], area);
      }
    }
  }
  for (const { columns, corners, triangles, facings } of sides) {
    const flats = unfold(
      corners.map(({ position }) => position),
      triangles,
    );
    mesh.sheet(columns, corners.length / columns, (column, row) => {
      const at = row * columns + column;
      const { position, facing } = corners[at];
      const rounded = shade(position, normalise(facing));
      const [u, v] = flats[at].map((place) => 8 + REPEATS * place);
      // Sides meet in a blunt crease. Lit as one smooth surface, the stone would look like dough.
      const normal = normalise(add(normalise(facings[at]), rounded.normal, 0.25));
      // Each way that it faces has weathered to its own tone, which shows its form even under a grey sky.
      const weathering = 0.86 + 0.14 * Math.sin(5 * normal[0] + 4 * normal[1] + 3 * normal[2]);
      return { position, u, v, material: STONE, normal, openness: rounded.openness * weathering, flex: 0, rounded };
    });
  }
}
