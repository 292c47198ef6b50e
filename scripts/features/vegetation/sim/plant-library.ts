import { type Colour, meanInLinear } from '../../../core/math/colour';
import { type LayeredPixels, stackLayers } from '../../../core/math/mipmaps';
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
import { SURFACE_SIZE } from './surfaces/tone';

/** Texels in a row of the vertex texture. Each vertex takes two. */
export const VERTEX_ROW = 1024;
/** Texture coordinates and the corners of cards are packed as whole numbers, with this many to a unit. */
export const [UV_STEPS, CORNER_STEPS] = [2048, 16384];

/** One detail of a plant. Its variants share the triangles, and their vertices follow one another from `first`. */
export interface PlantLevel {
  first: number;
  vertexCount: number;
  indices: Uint16Array;
  /** So many of the first indices are solid, and the rest are cut out. */
  solidCount: number;
}

export interface LibraryPlant {
  levels: Partial<Record<Lod, PlantLevel>>;
  /** It has twigs where its leaves were. */
  bare: boolean;
  /** The linear colour of its upper half, if no part of it takes the plant's `colours`. */
  paintedCrown?: Colour;
  impostor?: Impostor;
}

/** Everything that the GPU needs to draw a registry's plants. */
export interface PlantLibrary {
  plants: LibraryPlant[];
  /** Whole rows of RGBA32UI texels, which plant.vert unpacks. */
  vertices: Uint32Array;
  surfaces: LayeredPixels;
  impostorAlbedo: LayeredPixels;
  impostorShape: LayeredPixels;
  impostorOutlines: LayeredPixels;
}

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
  words: Uint32Array,
  floats: Float32Array,
  at: number,
): void {
  const { position, u, v, material, turn, flex, corner, rounded = vertex } = vertex;
  for (let axis = 0; axis < 3; axis++) floats[at + axis] = position[axis];
  words[at + 3] = shadingBytes(vertex);
  words[at + 4] = shorts(u * UV_STEPS, v * UV_STEPS);
  words[at + 5] = bytes(material.colour.r, material.colour.g, material.colour.b, material.tint);
  words[at + 6] = bytes(surfaces.layerOf(material.surface) / 255, turn, flex, material.leafiness);
  if (isWood(material, surfaces)) words[at + 7] = shadingBytes(rounded);
  else if (corner) words[at + 7] = shorts(corner[0] * CORNER_STEPS, corner[1] * CORNER_STEPS);
}

function packVertices(vertices: PlantVertex[], surfaces: Surfaces): Uint32Array {
  const words = new Uint32Array(Math.max(1, Math.ceil((vertices.length * 2) / VERTEX_ROW)) * VERTEX_ROW * 4);
  const floats = new Float32Array(words.buffer);
  for (let index = 0; index < vertices.length; index++) {
    packVertex(vertices[index], surfaces, words, floats, index * 8);
  }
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

export function buildPlantLibrary(registry: readonly Plant[], season: Season): PlantLibrary {
  const surfaces = new Surfaces();
  const vertices: PlantVertex[] = [];
  const atlas = new ImpostorAtlas(surfaces);
  const sides = sidesFor(registry.flatMap((plant) => (plant.drawing === 'mesh' ? [] : agesOf(plant))).length);

  const addLevel = (meshes: PlantMesh[]): PlantLevel => {
    const first = vertices.length;
    for (const mesh of meshes) for (const vertex of mesh.vertices) vertices.push(vertex);
    return { first, vertexCount: meshes[0].vertices.length, ...solidFirst(meshes[0], surfaces) };
  };

  const plants = registry.map((plant): LibraryPlant => {
    const lod0 = growVariants(plant, 'lod0', season);
    const lod1 = formOf(plant).hasLod1 ? growVariants(plant, 'lod1', season) : null;
    const levels: LibraryPlant['levels'] = {};
    if (plant.drawing !== 'billboard') levels.lod0 = addLevel(lod0);
    if (plant.drawing !== 'billboard' && lod1) levels.lod1 = addLevel(lod1);
    if (plant.castsShadow) levels.caster = addLevel(growVariants(plant, 'caster', season));
    // An impostor pictures the mesh that it takes over from.
    const pictured = plant.drawing === 'hybrid' ? (lod1 ?? lod0) : lod0;
    const bare = lod0[0].vertices.some(({ material }) => isSoft(material.surface));
    const impostor =
      plant.drawing === 'mesh' ? undefined : atlas.add(pictured, plant.drawing === 'hybrid' ? sides : 1, bare);
    return { levels, bare, paintedCrown: paintedCrownOf(lod0[0]), impostor };
  });

  return {
    plants,
    vertices: packVertices(vertices, surfaces),
    surfaces: stackLayers(SURFACE_SIZE, SURFACE_SIZE, surfaces.chains),
    ...atlas.stack(),
  };
}
