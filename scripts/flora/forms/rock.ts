import { rgb } from '../../math/colour';
import { between, type Random } from '../../math/random';
import { lerp, saturate, smoothstep, TAU } from '../../math/scalar';
import { add, cross, direction, dot, normalise, scale, subtract, type Vector } from '../../math/vector';
import { DAMP, MOSS, type PlantMesh, type Shader, type Stuff } from '../plant-mesh';
import { groundedBy } from './debris';
import { cylinders, type Growth } from './form';

export const ROCK_TOP = 0.36;
const STONE: Stuff = { surface: 'stone', colour: rgb(1), tint: 1, leafiness: 0 };
const SIDES = 5;

/** How the blocks of one rock are cut. */
interface Masonry {
  columns: number;
  rows: number;
  /** How far round towards its underside a block goes, in radians. */
  tuck: number;
  /** How many times the stone's picture spans the plant's size. */
  repeats: number;
  /** How far its light is that of a round stone, and not of flat faces. */
  roundness: number;
  /** Gets a place in the block before it is laid. */
  shade: Shader;
}

/** The planes that a block has split along: a tilted top, steep sides, a few chipped corners, and its bed. */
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
    { normal: [0, -1, 0], depth: ROCK_TOP },
  ];
}

/** Adds an angular block. `lay` takes it from about the origin, where it is 0.7 across, to its place. */
function addBlock(mesh: PlantMesh, random: Random, masonry: Masonry, lay: (at: Vector) => Vector): void {
  const { columns, rows, tuck, repeats, roundness, shade } = masonry;
  const splits = splitsOf(random);
  const surfaceAt = (column: number, row: number): Vector => {
    const ray = direction((-TAU * (column + (row % 2) / 2)) / columns, lerp(-tuck, Math.PI / 2, (row / rows) ** 1.1));
    const reach = Math.min(0.6, ...splits.map(({ normal, depth }) => depth / Math.max(1e-3, dot(normal, ray))));
    // It spreads into the ground. One that curled under would look set down on it.
    return scale(ray, reach * (row === 0 ? 1.12 : 1));
  };
  const addTriangle = (...corners: Vector[]): void => {
    const laid = corners.map(lay);
    const face = normalise(cross(subtract(laid[1], laid[0]), subtract(laid[2], laid[0])));
    const [u, v] = Math.abs(face[1]) > 0.7 ? [0, 2] : [Math.abs(face[0]) > Math.abs(face[2]) ? 2 : 0, 1];
    // Each way that a face looks has weathered to its own tone, which shows the edges even under a grey sky.
    const weathering = 0.86 + 0.14 * Math.sin(5 * face[0] + 4 * face[1] + 3 * face[2]);
    mesh.fan(
      laid.map((position, corner) => {
        const { normal, openness } = shade(corners[corner], normalise(add(face, corners[corner], roundness)));
        const place = { u: 8 + repeats * position[u], v: 8 + repeats * position[v] };
        return { position, ...place, stuff: STONE, flex: 0, normal, openness: openness * weathering };
      }),
    );
  };
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const shift = row % 2;
      const above = surfaceAt(column + shift, row + 1);
      addTriangle(surfaceAt(column, row), surfaceAt(column + 1, row), above);
      if (row < rows - 1) addTriangle(surfaceAt(column + 1, row), surfaceAt(column + 1 + shift, row + 1), above);
    }
  }
}

/** A squat, angular block, with a piece that has split off it. Moss keeps to one side. */
export function growRock(mesh: PlantMesh, { random, detail }: Growth): void {
  const coarse = { columns: 7, rows: 3, tuck: 0.4, repeats: 1.4, roundness: 0.9, shade: groundedBy(0.22) };
  const bearing = TAU * random();
  addBlock(mesh, random, detail === 'fine' ? { ...coarse, columns: 13, rows: 5 } : coarse, (at) => at);
  const [foot, size] = [scale(direction(bearing, 0), 0.36), between(random, 0.45, 0.6)];
  if (detail === 'fine') addBlock(mesh, random, coarse, (at) => add(foot, at, size));
  const shady = direction(bearing + 2, 0);
  mesh.stain(MOSS, (position) => 0.35 * smoothstep(0.15, 0.4, dot(position, shady)));
  mesh.stain(DAMP, (position) => 0.8 * smoothstep(0.14, 0, position[1]));
}

/** One block of an outcrop: its middle, and how much it is drawn out along each axis. */
interface Bed {
  middle: Vector;
  size: Vector;
}

/** Lays blocks that all dip the same way, as the beds of one rock do. The cracks between them are dark. */
function addBeds(
  mesh: PlantMesh,
  { random, detail }: Growth,
  beds: readonly Bed[],
  dip: number,
  repeats: number,
): void {
  const shade: Shader = (at, normal) => ({ normal, openness: lerp(0.5, 1, smoothstep(-0.3, 0.15, at[1])), flex: 0 });
  const [columns, rows] = detail === 'fine' ? [10, 5] : [6, 3];
  for (const { middle, size } of beds) {
    const [cos, , sin] = direction(dip + between(random, -0.07, 0.07), 0);
    const place = add(middle, direction(TAU * random(), 0), 0.07);
    // A caster that stuck out of the finer mesh would blotch it with shadow.
    const bulk = between(random, 0.88, 1.08) * (detail === 'caster' ? 0.86 : 1);
    addBlock(mesh, random, { columns, rows, tuck: 1.1, repeats, roundness: 0.25, shade }, (at) => {
      // A tall block narrows to a slanting ridge.
      const tall = saturate(size[1] - size[0]);
      const width = 1 - 0.75 * tall * at[1];
      const [x, y, z] = [at[0] * size[0] * width, (at[1] + 0.3 * tall * at[0]) * size[1], at[2] * size[2] * width];
      return add(place, [x * cos - y * sin, x * sin + y * cos, z], bulk);
    });
  }
}

export const LEDGE_TOP = 0.8;
/** The lowest is thick, for the slope to fall away along. */
const LEDGE_BEDS: readonly Bed[] = [
  { middle: [0, 0.2, 0], size: [1.4, 0.8, 1.4] },
  { middle: [0.16, 0.46, 0.1], size: [1.15, 0.5, 1.05] },
  { middle: [-0.24, 0.44, -0.12], size: [0.85, 0.55, 0.95] },
  { middle: [-0.04, 0.63, -0.06], size: [0.95, 0.45, 0.9] },
];

/** Beds of rock that lie nearly level whatever the slope, so that they stand out of a steep one as broken steps. */
export function growLedge(mesh: PlantMesh, growth: Growth): void {
  addBeds(mesh, growth, LEDGE_BEDS, between(growth.random, 0.1, 0.24), 3.6);
  const shady = direction(TAU * growth.random(), 0);
  mesh.stain(MOSS, (position, normal) => 0.45 * smoothstep(0.3, 0.8, dot(position, shady) + 0.4 * normal[1]));
}

/** A low skirt, and the ridge that stands on it. */
export const CRAG_CYLINDERS = [
  ...cylinders(0.43, 0.3, [-0.39, 0.34]),
  ...cylinders(0.3, 0.55, [-0.34, 0.2]),
  ...cylinders(0.46, 0.72, [-0.06]),
];
/** The last two lie low against its sides, and add nothing to its shadow. */
const CRAG_BEDS: readonly Bed[] = [
  { middle: [0, 0.2, 0], size: [0.7, 1.6, 0.95] },
  { middle: [-0.27, 0.08, 0.06], size: [0.62, 1.4, 0.85] },
  { middle: [0.3, 0.05, -0.05], size: [0.66, 1.25, 0.9] },
  { middle: [-0.48, -0.06, -0.08], size: [0.6, 1.05, 0.7] },
  { middle: [0.52, -0.08, 0.1], size: [0.6, 1, 0.65] },
  { middle: [0.05, -0.06, 0.25], size: [0.72, 1.1, 0.6] },
  { middle: [-0.08, -0.07, -0.25], size: [0.72, 1.05, 0.6] },
];

/** Beds on end, which break a summit's outline. */
export function growCrag(mesh: PlantMesh, growth: Growth): void {
  const beds = growth.detail === 'caster' ? CRAG_BEDS.slice(0, -2) : CRAG_BEDS;
  addBeds(mesh, growth, beds, between(growth.random, 0.15, 0.4), 4.5);
}
