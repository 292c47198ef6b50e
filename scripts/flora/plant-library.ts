import { type Colour, meanInLinear } from '../math/colour';
import { cutoutMips, type LayeredPixels, softMips, stackLayers } from '../math/mipmaps';
import { nameSeed, seededRandom } from '../math/random';
import { byte } from '../math/scalar';
import {
  BILLBOARD_HEIGHT,
  BILLBOARD_WIDTH,
  type BillboardFrame,
  bakeBillboard,
  frameBillboards,
  HIGH_VIEW_RADIANS,
} from './billboard-baker';
import { billboardOutline } from './billboard-outline';
import type { Detail } from './forms/form';
import type { Plant } from './plant-attributes';
import { formOf } from './plant-form';
import { PlantMesh, type PlantVertex, type Shading, type Stuff } from './plant-mesh';
import type { Season } from './seasons';
import { isSoft, Surfaces } from './surfaces';
import { SURFACE_SIZE } from './surfaces/tone';

/** Texels in a row of the vertex texture. Each vertex takes two. */
export const VERTEX_ROW = 1024;

/** One detail of a plant. Its variants share the triangles, and their vertices follow one another from `first`. */
export interface PlantLevel {
  first: number;
  vertexCount: number;
  indices: Uint16Array;
  /** So many of the first indices are solid, and the rest are cut out. */
  solidCount: number;
}

export interface LibraryPlant {
  levels: Partial<Record<Detail, PlantLevel>>;
  /** It has twigs where its leaves were. */
  bare: boolean;
  /** The linear colour of its upper half, if no part of it takes the plant's `colours`. */
  paintedCrown?: Colour;
  /** Its pictures start at `firstLayer`: for each variant, the side view and then the high one. */
  billboard?: BillboardFrame & { firstLayer: number };
}

/** Everything that the GPU needs to draw a registry's plants. */
export interface PlantLibrary {
  plants: LibraryPlant[];
  /** Whole rows of RGBA32UI texels, which plant.vert unpacks. */
  vertices: Uint32Array;
  surfaces: LayeredPixels;
  billboardAlbedo: LayeredPixels;
  billboardShape: LayeredPixels;
  billboardOutlines: LayeredPixels;
}

export function growVariants(plant: Plant, detail: Detail, season: Season): PlantMesh[] {
  return Array.from({ length: plant.variants }, (_, variant) => {
    const mesh = new PlantMesh();
    const random = seededRandom(nameSeed(plant.name) + variant * 7919);
    formOf(plant).grow(mesh, { random, detail, variant, stemColour: plant.stemColour, bare: plant[season].bare });
    return mesh;
  });
}

const bytes = (a: number, b: number, c: number, d: number): number =>
  byte(a) | (byte(b) << 8) | (byte(c) << 16) | (byte(d) << 24);
const shorts = (low: number, high: number): number => (Math.round(low) & 0xffff) | (Math.round(high) << 16);
const shadingBytes = ({ normal, openness }: Shading): number =>
  bytes(0.5 + normal[0] / 2, 0.5 + normal[1] / 2, 0.5 + normal[2] / 2, openness);

/** A model's branches may be cards with holes in them, which are drawn as leaves are. */
const isWood = ({ leafiness, surface }: Stuff, surfaces: Surfaces): boolean =>
  byte(leafiness) === 0 && !surfaces.hasHoles(surface);

function packVertex(
  vertex: PlantVertex,
  surfaces: Surfaces,
  words: Uint32Array,
  floats: Float32Array,
  at: number,
): void {
  const { position, u, v, stuff, turn, flex, corner, rounded = vertex } = vertex;
  for (let axis = 0; axis < 3; axis++) floats[at + axis] = position[axis];
  words[at + 3] = shadingBytes(vertex);
  words[at + 4] = shorts(u * 2048, v * 2048);
  words[at + 5] = bytes(stuff.colour.r, stuff.colour.g, stuff.colour.b, stuff.tint);
  words[at + 6] = bytes(surfaces.layerOf(stuff.surface) / 255, turn, flex, stuff.leafiness);
  if (isWood(stuff, surfaces)) words[at + 7] = shadingBytes(rounded);
  else if (corner) words[at + 7] = shorts(corner[0] * 16384, corner[1] * 16384);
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
  const solidAt = vertices.map(({ stuff }) => stuff.core || isWood(stuff, surfaces));
  const [solid, cutOut] = [true, false].map((wanted) =>
    indices.filter((_, at) => solidAt[indices[at - (at % 3)]] === wanted),
  );
  return { indices: Uint16Array.from(solid.concat(cutOut)), solidCount: solid.length };
}

function paintedCrownOf({ vertices }: PlantMesh): Colour | undefined {
  if (vertices.some(({ stuff }) => stuff.tint > 0)) return undefined;
  return meanInLinear(vertices.filter(({ position }) => position[1] > 0.5).map(({ stuff }) => stuff.colour));
}

export function buildPlantLibrary(registry: readonly Plant[], season: Season): PlantLibrary {
  const surfaces = new Surfaces();
  const vertices: PlantVertex[] = [];
  const pictures: Uint8Array[][][] = [];
  const outlines: Uint8Array[][] = [];

  const addLevel = (meshes: PlantMesh[]): PlantLevel => {
    const first = vertices.length;
    for (const mesh of meshes) for (const vertex of mesh.vertices) vertices.push(vertex);
    return { first, vertexCount: meshes[0].vertices.length, ...solidFirst(meshes[0], surfaces) };
  };
  const addBillboards = (meshes: PlantMesh[], bare: boolean): LibraryPlant['billboard'] => {
    const frame = { ...frameBillboards(meshes), firstLayer: pictures.length };
    for (const mesh of meshes) {
      for (const rise of [0, HIGH_VIEW_RADIANS]) {
        const { albedo, shape } = bakeBillboard(mesh, surfaces, frame, rise);
        outlines.push([billboardOutline(albedo, BILLBOARD_WIDTH, BILLBOARD_HEIGHT)]);
        pictures.push((bare ? softMips : cutoutMips)(BILLBOARD_WIDTH, BILLBOARD_HEIGHT, albedo, shape));
      }
    }
    return frame;
  };

  const plants = registry.map((plant): LibraryPlant => {
    const fine = growVariants(plant, 'fine', season);
    const simple = formOf(plant).hasSimpleMesh ? growVariants(plant, 'simple', season) : null;
    const levels: LibraryPlant['levels'] = {};
    if (plant.drawing !== 'billboard') levels.fine = addLevel(fine);
    if (plant.drawing !== 'billboard' && simple) levels.simple = addLevel(simple);
    if (plant.castsShadow) levels.caster = addLevel(growVariants(plant, 'caster', season));
    // A billboard pictures the mesh that it takes over from.
    const pictured = plant.drawing === 'hybrid' ? (simple ?? fine) : fine;
    const bare = fine[0].vertices.some(({ stuff }) => isSoft(stuff.surface));
    const billboard = plant.drawing === 'mesh' ? undefined : addBillboards(pictured, bare);
    return { levels, bare, paintedCrown: paintedCrownOf(fine[0]), billboard };
  });

  const stack = (part: number): LayeredPixels =>
    stackLayers(
      BILLBOARD_WIDTH,
      BILLBOARD_HEIGHT,
      pictures.map((picture) => picture[part]),
    );
  return {
    plants,
    vertices: packVertices(vertices, surfaces),
    surfaces: stackLayers(SURFACE_SIZE, SURFACE_SIZE, surfaces.chains),
    billboardAlbedo: stack(0),
    billboardShape: stack(1),
    billboardOutlines: stackLayers(2, 2, outlines),
  };
}
