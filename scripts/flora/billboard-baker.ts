import { toLinear } from '../math/colour';
import { lerp } from '../math/scalar';
import { add, dot, magnitude, normalise, scale, type Vector } from '../math/vector';
import type { PlantMesh, PlantVertex } from './plant-mesh';
import type { Surfaces } from './surfaces';
import { SURFACE_SIZE } from './surfaces/tone';

export const BILLBOARD_WIDTH = 128;
export const BILLBOARD_HEIGHT = 256;
/** Each variant is pictured from the side and from this far above, as from a summit. */
export const HIGH_VIEW_RADIANS = 0.75;

/** The half extents of a plant's pictures, about the point half-way up it. */
export interface BillboardFrame {
  halfWidth: number;
  halfHeight: number;
}

export interface BillboardPicture {
  /** Colour, stored as a surface's is, and coverage. */
  albedo: Uint8Array;
  /** The normal's rightward and upward parts, openness, and tint. */
  shape: Uint8Array;
}

/** x and y in the picture's plane, depth, u, v, the normal's two parts, and openness. */
type Projected = number[];

function project(vertex: PlantVertex, rise: number): Projected {
  const toViewer: Vector = [0, Math.sin(rise), Math.cos(rise)];
  const up: Vector = [0, Math.cos(rise), -Math.sin(rise)];
  const [cornerX, cornerY] = vertex.corner ?? [0, 0];
  const offset = add([cornerX, 0, 0], up, cornerY);
  const position = add(add(vertex.position, [0, -0.5, 0]), offset);
  // As plant.vert rounds a card that faces the viewer.
  const normal = vertex.corner ? normalise(add(vertex.normal, scale(offset, 0.8 / magnitude(offset)))) : vertex.normal;
  return [
    position[0],
    dot(position, up),
    dot(position, toViewer),
    vertex.u,
    vertex.v,
    normal[0],
    dot(normal, up),
    vertex.openness,
  ];
}

export function frameBillboards(meshes: PlantMesh[]): BillboardFrame {
  const frame = { halfWidth: 0, halfHeight: 0 };
  for (const vertex of meshes.flatMap((mesh) => mesh.vertices)) {
    for (const rise of [0, HIGH_VIEW_RADIANS]) {
      const [x, y] = project(vertex, rise);
      frame.halfWidth = Math.max(frame.halfWidth, Math.abs(x));
      frame.halfHeight = Math.max(frame.halfHeight, Math.abs(y));
    }
  }
  return frame;
}

/**
 * Draws a plant without the GPU. That way the picture is made in a worker, outlives a lost context, and gets mip
 * levels that keep its coverage.
 */
export function bakeBillboard(
  mesh: PlantMesh,
  surfaces: Surfaces,
  frame: BillboardFrame,
  rise: number,
): BillboardPicture {
  const albedo = new Uint8Array(BILLBOARD_WIDTH * BILLBOARD_HEIGHT * 4);
  const shape = new Uint8Array(albedo.length);
  const depths = new Float32Array(BILLBOARD_WIDTH * BILLBOARD_HEIGHT).fill(Number.NEGATIVE_INFINITY);
  const points = mesh.vertices.map((vertex) => {
    const point = project(vertex, rise);
    point[0] = (0.5 + point[0] / frame.halfWidth / 2) * BILLBOARD_WIDTH;
    point[1] = (0.5 + point[1] / frame.halfHeight / 2) * BILLBOARD_HEIGHT;
    return point;
  });

  for (let triangle = 0; triangle < mesh.indices.length; triangle += 3) {
    const [a, b, c] = mesh.indices.slice(triangle, triangle + 3).map((index) => points[index]);
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    if (Math.abs(area) < 1e-6) continue;
    const { surface, colour, tint } = mesh.vertices[mesh.indices[triangle]].stuff;
    const texels = Math.abs((b[3] - a[3]) * (c[4] - a[4]) - (c[3] - a[3]) * (b[4] - a[4])) * SURFACE_SIZE ** 2;
    const level = Math.min(6, Math.max(0, Math.round(0.5 * Math.log2(texels / Math.abs(area)))));
    const picture = surfaces.chains[surfaces.layerOf(surface)][level];
    const size = SURFACE_SIZE >> level;
    const gains = Object.values(toLinear(colour)).map((channel) => Math.sqrt(lerp(channel, 1, tint)));

    const right = Math.min(BILLBOARD_WIDTH, Math.max(a[0], b[0], c[0]));
    const top = Math.min(BILLBOARD_HEIGHT, Math.max(a[1], b[1], c[1]));
    const left = Math.max(0, Math.floor(Math.min(a[0], b[0], c[0])));
    for (let y = Math.max(0, Math.floor(Math.min(a[1], b[1], c[1]))); y < top; y++) {
      for (let x = left; x < right; x++) {
        const wb = ((x + 0.5 - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (y + 0.5 - a[1])) / area;
        const wc = ((b[0] - a[0]) * (y + 0.5 - a[1]) - (x + 0.5 - a[0]) * (b[1] - a[1])) / area;
        const wa = 1 - wb - wc;
        const pixel = y * BILLBOARD_WIDTH + x;
        const depth = wa * a[2] + wb * b[2] + wc * c[2];
        if (wa < 0 || wb < 0 || wc < 0 || depth <= depths[pixel]) continue;
        const column = ((wa * a[3] + wb * b[3] + wc * c[3]) * size) & (size - 1);
        const texel = 4 * ((((wa * a[4] + wb * b[4] + wc * c[4]) * size) & (size - 1)) * size + column);
        if (picture[texel + 3] < 128) continue;
        depths[pixel] = depth;
        for (let channel = 0; channel < 3; channel++)
          albedo[4 * pixel + channel] = picture[texel + channel] * gains[channel];
        albedo[4 * pixel + 3] = 255;
        shape[4 * pixel] = 127.5 * (1 + wa * a[5] + wb * b[5] + wc * c[5]);
        shape[4 * pixel + 1] = 127.5 * (1 + wa * a[6] + wb * b[6] + wc * c[6]);
        shape[4 * pixel + 2] = 255 * (wa * a[7] + wb * b[7] + wc * c[7]);
        shape[4 * pixel + 3] = 255 * tint;
      }
    }
  }
  return { albedo, shape };
}
