import { type Colour, meanInLinear } from '../../../core/math/colour';
import { nameSeed, seededRandom } from '../../../core/math/random';
import { byte } from '../../../core/math/scalar';
import type { Plant } from '../plant-attributes';
import type { Lod } from './forms/form';
import { type Impostor, ImpostorAtlas, sidesFor } from './impostors';
import { formOf } from './plant-form';
import { type PlantMaterial, PlantMesh, type PlantVertex, type Shading } from './plant-mesh';
import type { Season } from './seasons';
import { agesOf } from './stands';
import { isSoft, Surfaces } from './surfaces';

/** Texels in a row of the vertex texture. Each vertex takes two. */
export const VERTEX_ROW = 1024;
export const ROW_WORDS = 4 * VERTEX_ROW;
const [VERTEX_WORDS, LAYER_WORD] = [8, 6];
export const LODS: readonly Lod[] = ['lod0', 'lod1', 'caster'];
/** Texture coordinates and the corners of cards are packed as whole numbers, with this many to a unit. */
export const [UV_STEPS, CORNER_STEPS] = [2048, 16384];

/** One detail of a plant. Its variants share the triangles, and their vertices follow one another from `first`. */
export interface PlantLevel {
  first: number;
  vertexCount: number;
  indices: Uint16Array;
  /** So many of the first indices are solid, and the rest are cut out. */
  solidCount: number;
  /** Equal for levels that have the same triangles. */
  topology: string;
}

export type Pictures = ReturnType<ImpostorAtlas['stack']>;

/** Everything that the GPU needs to draw one plant. */
export interface GrownPlant {
  levels: Partial<Record<Lod, PlantLevel>>;
  /** It has twigs where its leaves were. */
  bare: boolean;
  /** The linear colour of its upper half, if no part of it takes the plant's `colours`. */
  paintedCrown?: Colour;
  impostor?: Impostor;
  pictures?: Pictures;
  /** Whole rows of RGBA32UI texels, which plant.vert unpacks. */
  vertices: Uint32Array;
  /** Those that its vertices name. Two of one name are the same. */
  surfaces: { name: string; mips: Uint8Array[] }[];
}

type Surface = PlantMaterial['surface'];

export function growVariants(plant: Plant, detail: Lod, season: Season): PlantMesh[] {
  return agesOf(plant).map((age, variant) => {
    const mesh = new PlantMesh();
    const random = seededRandom(nameSeed(plant.name) + variant * 7919);
    formOf(plant).grow(mesh, { random, detail, variant, age, stemColour: plant.stemColour, bare: plant[season].bare });
    return mesh;
  });
}

const bytes = (a: number, b: number, c: number, d: number): number =>
  byte(a) | (byte(b) << 8) | (byte(c) << 16) | (byte(d) << 24);
const shorts = (low: number, high: number): number => (Math.round(low) & 0xffff) | (Math.round(high) << 16);
const shadingBytes = ({ normal, openness }: Shading): number =>
  bytes(0.5 + normal[0] / 2, 0.5 + normal[1] / 2, 0.5 + normal[2] / 2, openness);

/** A model's branches may be cards with holes in them, which are drawn as leaves are. */
const isWood = ({ leafiness, surface }: PlantMaterial, surfaces: Surfaces): boolean =>
  byte(leafiness) === 0 && !surfaces.hasHoles(surface);

function packVertex(
  vertex: PlantVertex,
  surfaces: Surfaces,
  used: Surface[],
  words: Uint32Array,
  floats: Float32Array,
  at: number,
): void {
  const { position, u, v, material, turn, flex, corner, rounded = vertex } = vertex;
  for (let axis = 0; axis < 3; axis++) floats[at + axis] = position[axis];
  words[at + 3] = shadingBytes(vertex);
  words[at + 4] = shorts(u * UV_STEPS, v * UV_STEPS);
  words[at + 5] = bytes(material.colour.r, material.colour.g, material.colour.b, material.tint);
  words[at + LAYER_WORD] = bytes(used.indexOf(material.surface) / 255, turn, flex, material.leafiness);
  if (isWood(material, surfaces)) words[at + 7] = shadingBytes(rounded);
  else if (corner) words[at + 7] = shorts(corner[0] * CORNER_STEPS, corner[1] * CORNER_STEPS);
}

function packVertices(vertices: PlantVertex[], surfaces: Surfaces, used: Surface[]): Uint32Array {
  const words = new Uint32Array(Math.ceil((vertices.length * VERTEX_WORDS) / ROW_WORDS) * ROW_WORDS);
  const floats = new Float32Array(words.buffer);
  for (let index = 0; index < vertices.length; index++) {
    packVertex(vertices[index], surfaces, used, words, floats, index * VERTEX_WORDS);
  }
  return words;
}

/** Changes packed vertices from naming their plant's surfaces to naming the `layers` in which those lie. */
export function withLayers(words: Uint32Array, layers: readonly number[]): Uint32Array {
  for (let at = LAYER_WORD; at < words.length; at += VERTEX_WORDS)
    words[at] = (words[at] & ~0xff) | layers[words[at] & 0xff];
  return words;
}

function solidFirst({ vertices, indices }: PlantMesh, surfaces: Surfaces): Pick<PlantLevel, 'indices' | 'solidCount'> {
  const solidAt = vertices.map(({ material }) => material.core || isWood(material, surfaces));
  const [solid, cutOut] = [true, false].map((wanted) =>
    indices.filter((_, at) => solidAt[indices[at - (at % 3)]] === wanted),
  );
  return { indices: Uint16Array.from(solid.concat(cutOut)), solidCount: solid.length };
}

function paintedCrownOf({ vertices }: PlantMesh): Colour | undefined {
  if (vertices.some(({ material }) => material.tint > 0)) return undefined;
  return meanInLinear(vertices.filter(({ position }) => position[1] > 0.5).map(({ material }) => material.colour));
}

export function hasLevel(plant: Plant, detail: Lod): boolean {
  if (detail === 'caster') return plant.castsShadow;
  return plant.drawing !== 'billboard' && (detail === 'lod0' || Boolean(formOf(plant).hasLod1));
}

/** How many shapes of these plants have impostors. */
export const picturedVariants = (plants: readonly Plant[]): number =>
  plants.flatMap((plant) => (plant.drawing === 'mesh' ? [] : agesOf(plant))).length;

/** If it is `hybrid`, it is pictured from this many `sides`. */
export function growPlant(
  plant: Plant,
  season: Season,
  sides = sidesFor(picturedVariants([plant])),
  surfaces = new Surfaces(),
): GrownPlant {
  const lod0 = growVariants(plant, 'lod0', season);
  const lod1 = formOf(plant).hasLod1 ? growVariants(plant, 'lod1', season) : lod0;
  const vertices: PlantVertex[] = [];
  const levels: GrownPlant['levels'] = {};
  for (const detail of LODS.filter((level) => hasLevel(plant, level))) {
    const meshes = detail === 'caster' ? growVariants(plant, detail, season) : { lod0, lod1 }[detail];
    const [vertexCount, triangles] = [meshes[0].vertices.length, solidFirst(meshes[0], surfaces)];
    const topology = [vertexCount, triangles.solidCount, nameSeed(triangles.indices.join())].join();
    levels[detail] = { first: vertices.length, vertexCount, ...triangles, topology };
    for (const mesh of meshes) for (const vertex of mesh.vertices) vertices.push(vertex);
  }
  const bare = lod0[0].vertices.some(({ material }) => isSoft(material.surface));
  const used = [...new Set(vertices.map(({ material }) => material.surface))];
  const grown = {
    levels,
    bare,
    paintedCrown: paintedCrownOf(lod0[0]),
    vertices: packVertices(vertices, surfaces, used),
    surfaces: used.map((surface) => ({
      name: typeof surface === 'string' ? surface : `${plant.asset}/${plant.own?.surfaces.indexOf(surface)}`,
      // Copies, because they are moved out of the worker.
      mips: surfaces.chains[surfaces.layerOf(surface)].map((pixels) => pixels.slice()),
    })),
  };
  if (plant.drawing === 'mesh') return grown;
  const atlas = new ImpostorAtlas(surfaces);
  // An impostor pictures the mesh that it takes over from.
  const impostor = plant.drawing === 'hybrid' ? atlas.add(lod1, sides, bare, agesOf(plant)) : atlas.add(lod0, 1, bare);
  return { ...grown, impostor, pictures: atlas.stack() };
}
