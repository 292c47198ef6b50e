import { rgb } from '../../math/colour';
import { between, type Random } from '../../math/random';
import { lerp, smoothstep, TAU } from '../../math/scalar';
import { add, cross, direction, dot, normalise, scale, subtract, UP, type Vector } from '../../math/vector';
import { DAMP, MOSS, type PlantMesh, type PlantVertex, type Stuff } from '../plant-mesh';
import { groundedBy } from './debris';
import type { Growth } from './form';

export const ROCK_TOP = 0.36;
const STONE: Stuff = { surface: 'stone', colour: rgb(1), tint: 1, leafiness: 0 };
const SIDES = 5;

type Shading = Pick<PlantVertex, 'normal' | 'openness'>;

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

/** Adds a flat face. `repeats` is how many times the stone's picture spans the plant's size. */
function addFace(
  mesh: PlantMesh,
  corners: Vector[],
  shade: (at: Vector, face: Vector) => Shading,
  repeats: number,
): void {
  const face = normalise(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
  const [u, v] = Math.abs(face[1]) > 0.7 ? [0, 2] : [Math.abs(face[0]) > Math.abs(face[2]) ? 2 : 0, 1];
  // Each way that a face looks has weathered to its own tone, which shows the edges even under a grey sky.
  const weathering = 0.86 + 0.14 * Math.sin(5 * face[0] + 4 * face[1] + 3 * face[2]);
  mesh.fan(
    corners.map((position) => {
      const { normal, openness } = shade(position, face);
      const place = { u: 2 + repeats * position[u], v: 2 + repeats * position[v] };
      return { position, ...place, stuff: STONE, flex: 0, normal, openness: openness * weathering };
    }),
  );
}

function addBlock(mesh: PlantMesh, random: Random, foot: Vector, size: number, columns: number, rows: number): void {
  const splits = splitsOf(random);
  const surfaceAt = (column: number, row: number): Vector => {
    const ray = direction((-TAU * (column + (row % 2) / 2)) / columns, lerp(-0.4, Math.PI / 2, (row / rows) ** 1.1));
    const reach = Math.min(0.6, ...splits.map(({ normal, depth }) => depth / Math.max(1e-3, dot(normal, ray))));
    // It spreads into the ground. One that curled under would look set down on it.
    return scale(ray, reach * (row === 0 ? 1.12 : 1));
  };
  const grounded = groundedBy(0.22);
  const shade = (at: Vector, face: Vector): Shading =>
    grounded(at, normalise(add(face, subtract(at, foot), 0.5 / size)));
  const addTriangle = (...corners: Vector[]): void =>
    addFace(
      mesh,
      corners.map((corner) => add(foot, corner, size)),
      shade,
      1.4,
    );
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const shift = row % 2;
      addTriangle(surfaceAt(column, row), surfaceAt(column + 1, row), surfaceAt(column + shift, row + 1));
      if (row < rows - 1)
        addTriangle(
          surfaceAt(column + 1, row),
          surfaceAt(column + 1 + shift, row + 1),
          surfaceAt(column + shift, row + 1),
        );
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

export const LEDGE_TOP = 0.8;
/** The heights at which one bed of a ledge lies on the next. The lowest is thick, for the slope to fall away along. */
const BEDS = [0, 0.33, 0.5, 0.66, LEDGE_TOP];
const LEDGE_SIDES = 7;

/** A slab with upright sides, which lean in a little under a chipped rim. The crack beneath it is dark. */
function addBed(mesh: PlantMesh, random: Random, bottom: number, top: number, radius: number, chipped: boolean): void {
  const [first, shift] = [TAU * random(), scale(direction(TAU * random(), 0), 0.16 * radius * random())];
  const outline = Array.from({ length: LEDGE_SIDES }, (_, side) => {
    const bearing = first - (TAU * (side + between(random, -0.33, 0.33))) / LEDGE_SIDES;
    return scale(direction(bearing, 0), radius * between(random, 0.78, 1.1));
  });
  const [dip, chips] = [scale(direction(first, 0), 0.09), outline.map(() => between(random, 0.012, 0.05))];
  const ring = (width: number, height: (side: number) => number): Vector[] =>
    outline.map((corner, side) => add(add(shift, corner, width), UP, height(side) + dot(corner, dip)));
  const rings = [
    ring(0.95, () => bottom - 0.05),
    ...(chipped ? [ring(1, (side) => top - chips[side])] : []),
    ring(0.92, () => top),
  ];
  const shade = (at: Vector, face: Vector): Shading => ({
    normal: face,
    openness: lerp(0.55, 1, smoothstep(bottom - 0.05, top - 0.04, at[1])),
  });
  for (let level = 1; level < rings.length; level++) {
    for (let side = 0; side < LEDGE_SIDES; side++) {
      const [below, above, next] = [rings[level - 1], rings[level], (side + 1) % LEDGE_SIDES];
      addFace(mesh, [below[side], below[next], above[next], above[side]], shade, 2.6);
    }
  }
  addFace(mesh, rings[rings.length - 1], shade, 2.6);
}

/** Beds of rock that lie level whatever the slope, so that they stand out of a steep one as steps. */
export function growLedge(mesh: PlantMesh, { random, detail }: Growth): void {
  for (let bed = 1; bed < BEDS.length; bed++) {
    addBed(mesh, random, BEDS[bed - 1], BEDS[bed], lerp(0.6, 0.4, bed / (BEDS.length - 1)), detail === 'fine');
  }
  const shady = direction(TAU * random(), 0);
  mesh.stain(MOSS, (position) => 0.3 * smoothstep(0.2, 0.5, dot(position, shady)));
}
