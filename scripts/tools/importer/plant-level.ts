import { PLANT_VERTEX_FLOATS, type PlantAssetLevel } from '../../core/assets';
import type { Vector } from '../../core/math/vector';
import type { Shading } from '../../features/vegetation/sim';

/** A `PlantVertex` whose surface is a layer of the asset. */
export interface DraftVertex extends Shading {
  position: Vector;
  u: number;
  v: number;
  turn: number;
  surface: number;
  /** sRGB. */
  colour: Vector;
  tint: number;
  leafiness: number;
}

export interface Draft {
  vertices: DraftVertex[];
  indices: number[];
}

/** Finer than anyone can see, and the zeros that it leaves halve the download. */
const STEPS = 8192;

function flatten(vertices: DraftVertex[], count: number): Float32Array {
  const floats = new Float32Array(count * PLANT_VERTEX_FLOATS);
  for (const [index, vertex] of vertices.entries()) {
    const { position, normal, u, v, openness, flex, turn, surface, colour, tint, leafiness } = vertex;
    const fields = [...position, ...normal, u, v, openness, flex, turn, surface, ...colour, tint, leafiness];
    floats.set(
      fields.map((value) => Math.round(value * STEPS) / STEPS),
      index * PLANT_VERTEX_FLOATS,
    );
  }
  return floats;
}

/** The corners of a mesh's triangles, in fours: two that share an edge, or one with a corner repeated. */
function quadCorners({ vertices, indices }: Draft): DraftVertex[] {
  const cornerAt = (at: number, step: number): number => indices[at - (at % 3) + ((at + step) % 3)];
  const edges = new Map(indices.map((from, at) => [from * vertices.length + cornerAt(at, 1), at]));
  const taken = new Set<number>();
  const corners: number[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    if (taken.has(first)) continue;
    taken.add(first);
    let quad = [0, 1, 2, 2].map((step) => cornerAt(first, step));
    for (let at = first; at < first + 3; at++) {
      const twin = edges.get(cornerAt(at, 1) * vertices.length + indices[at]);
      if (twin === undefined || taken.has(twin - (twin % 3))) continue;
      taken.add(twin - (twin % 3));
      quad = [cornerAt(at, 1), cornerAt(at, 2), indices[at], cornerAt(twin, 2)];
      break;
    }
    corners.push(...quad);
  }
  return corners.map((index) => vertices[index]);
}

/**
 * Variants are drawn in one call, so they must share their triangles. Where they do not, each becomes a row of quads,
 * and the shorter rows are padded with quads that have no area.
 */
export function shareTriangles(drafts: Draft[]): PlantAssetLevel {
  if (new Set(drafts.map(({ indices }) => indices.join())).size === 1) {
    const count = Math.max(...drafts.map(({ vertices }) => vertices.length));
    return {
      indices: Uint16Array.from(drafts[0].indices),
      variants: drafts.map((one) => flatten(one.vertices, count)),
    };
  }
  const rows = drafts.map(quadCorners);
  const count = Math.max(...rows.map(({ length }) => length));
  const QUAD = [0, 1, 2, 0, 2, 3];
  return {
    indices: Uint16Array.from({ length: count * 1.5 }, (_, at) => 4 * Math.floor(at / 6) + QUAD[at % 6]),
    variants: rows.map((row) => flatten(row, count)),
  };
}
