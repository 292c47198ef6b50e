import { rgb } from '../../../../core/math/colour';
import { breakEdges, type Facet, facetsOf } from '../../../../core/math/facets';
import { facesOf, mostTriangles, type Plane } from '../../../../core/math/polyhedron';
import { between, type Random } from '../../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import {
  add,
  cross,
  direction,
  distance,
  dot,
  normalise,
  subtract,
  UP,
  type Vector,
} from '../../../../core/math/vector';
import type { PlantMaterial, PlantMesh, PlantVertex, Shader, Shading } from '../plant-mesh';

export const BLOCK_TOP = 0.36;
/** The least that a chip leaves of a corner's reach. */
export const DEEPEST_CHIP = 0.82;
const MOST_CHIPS = 18;
const STONE: PlantMaterial = { surface: 'stone', colour: rgb(1), tint: 1, leafiness: 0 };
const SIDES = 5;
/** No corner of a block lies this far out. */
const REACH = 2;
/** How many times the stone's picture spans the plant's size. */
const REPEATS = 1.5;
/** The cosine of the steepest tilt at which a facet shares its face's picture. */
const LEAST_SQUARENESS = 0.8;
/** How far a break can stand out, beside the length of its edge. */
const ROUGHNESS = 0.11;

/** How the blocks of one rock are cut. */
export interface Masonry {
  /** How many of its corners have been knocked off. */
  chips: number;
  /** How many of its longest edges are broken out of line. With none, its faces are flat. */
  breaks: number;
  /** Its underside can show. Otherwise it spreads into the ground, since one that curled under would look set down. */
  undercut: boolean;
  /** How far its light is that of a round stone, and not of flat faces. */
  roundness: number;
  /** Gets a place in the block before it is laid. */
  shade: Shader;
}

/** The planes that a block has split along: a tilted top, steep sides, a few shoulders, and its bed. */
function splitsOf(random: Random, undercut: boolean): Plane[] {
  const first = TAU * random();
  const split = (share: number, rise: [number, number], depth: [number, number]): Plane => ({
    normal: direction(first + TAU * share + between(random, -0.25, 0.25), between(random, ...rise)),
    depth: between(random, ...depth),
  });
  return [
    split(random(), [1.3, 1.48], [BLOCK_TOP, BLOCK_TOP]),
    ...Array.from({ length: SIDES }, (_, side) => split(side / SIDES, [0.05, 0.45], [0.29, 0.42])),
    ...[0.1, 0.5].map((share) => split(share, [0.6, 0.9], [0.36, 0.44])),
    ...(undercut
      ? [0.1, 0.45, 0.75].map((share) => split(share, [-1, -0.8], [0.35, 0.41]))
      : [split(0.7, [0.6, 0.9], [0.36, 0.44]), { normal: direction(0, -Math.PI / 2), depth: 0.2 }]),
  ];
}

/** Planes all round a block, each of which shaves the corner that stands out farthest its way. */
function chipsOf(random: Random, splits: readonly Plane[], count: number): Plane[] {
  // All are drawn however few are wanted, so that every level of a rock draws the same numbers.
  const chips = Array.from({ length: MOST_CHIPS }, (_, chip) => {
    const rise = Math.asin(lerp(-0.1, 0.95, (chip * 0.382 + 0.1 * random()) % 1));
    const normal = direction((TAU * (chip * 7 + random())) / MOST_CHIPS, rise);
    return { normal, share: between(random, DEEPEST_CHIP, 0.95) };
  });
  const corners = count > 0 ? facesOf(splits, REACH).flat() : [];
  return chips
    .slice(0, count)
    .map(({ normal, share }) => ({ normal, depth: share * Math.max(...corners.map((corner) => dot(corner, normal))) }));
}

function normalOf(corners: readonly Vector[]): Vector {
  const spokes = corners.map((corner) => subtract(corner, corners[0]));
  return normalise(spokes.slice(1).reduce((sum, spoke, at) => add(sum, cross(spokes[at], spoke)), [0, 0, 0]));
}

/** For each corner, the shading of the facets round it taken together. A sliver has little say. */
function roundedShading(
  facets: readonly Facet[],
  placeOf: (at: Vector) => Vector,
  shade: Shader,
): Map<Vector, Shading> {
  const sums = new Map<Vector, Vector>();
  for (const { corners } of facets) {
    const [a, b, c] = corners.map(placeOf);
    const area = cross(subtract(b, a), subtract(c, a));
    for (const corner of corners) sums.set(corner, add(sums.get(corner) ?? [0, 0, 0], area));
  }
  return new Map(Array.from(sums, ([corner, sum]) => [corner, shade(corner, normalise(sum))]));
}

/** `face` is the normal of the plane that the facet was cut from. */
function addFacet(
  mesh: PlantMesh,
  { corners }: Facet,
  laid: readonly Vector[],
  face: Vector,
  masonry: Masonry,
  roundings: ReadonlyMap<Vector, Shading>,
): void {
  const { roundness, shade } = masonry;
  const own = normalOf(laid);
  // A thin facet can be steeply tilted, and lit wholly as its own it would look like a shard.
  const facing = normalise(add(face, own, 0.5));
  // The picture runs on unbroken across a face, unless that would draw it out into streaks.
  const picture = dot(face, own) > LEAST_SQUARENESS ? face : own;
  const level = normalise(cross(UP, add(picture, [1e-3, 0, 0])));
  const uphill = cross(picture, level);
  // Each way that a face looks has weathered to its own tone, which shows the edges even under a grey sky.
  const weathering = 0.84 + 0.16 * Math.sin(5 * facing[0] + 4 * facing[1] + 3 * facing[2]);
  mesh.fan(
    laid.map((position, corner): Omit<PlantVertex, 'turn'> => {
      const { normal, openness } = shade(corners[corner], normalise(add(facing, corners[corner], roundness)));
      const [u, v] = [8 + REPEATS * dot(position, level), 8 + REPEATS * dot(position, uphill)];
      const rounded = roundings.get(corners[corner]);
      return { position, u, v, material: STONE, flex: 0, normal, openness: openness * weathering, rounded };
    }),
  );
}

/** Adds an angular block. `lay` takes it from about the origin, where it is 0.7 across, to its place. */
export function addBlock(mesh: PlantMesh, random: Random, masonry: Masonry, lay: (at: Vector) => Vector): void {
  const splits = splitsOf(random, masonry.undercut);
  const planes = [...splits, ...chipsOf(random, splits, masonry.chips)];
  const faces = facesOf(planes, REACH);
  // Many facets share each corner, and laying one is slow.
  const places = new Map<Vector, Vector>();
  const placeOf = (at: Vector): Vector => {
    const place = places.get(at) ?? lay(at);
    places.set(at, place);
    return place;
  };
  const normals = faces.map((corners) => (corners.length > 2 ? normalOf(corners.map(lay)) : UP));
  // Variants must have as many triangles as each other, so more breaks make up for the planes that missed.
  const count = mostTriangles(planes.length) + 2 * masonry.breaks;
  const roughness = masonry.breaks > 0 ? ROUGHNESS : 0;
  // Breaks are wasted on what is buried.
  const showing = (from: Vector, to: Vector): number =>
    distance(placeOf(from), placeOf(to)) * lerp(0.4, 1, smoothstep(-0.25, 0.1, (from[1] + to[1]) / 2));
  const facets = breakEdges(facetsOf(faces), count, roughness, showing);
  const roundings = roundedShading(facets, placeOf, masonry.shade);
  for (const facet of facets)
    addFacet(mesh, facet, facet.corners.map(placeOf), normals[facet.face], masonry, roundings);
}
