import { toLinear } from '../../../core/math/colour';
import { clamp, lerp } from '../../../core/math/scalar';
import { add, dot, magnitude, normalise, scale, type Vector } from '../../../core/math/vector';
import type { PlantMaterial, PlantMesh, PlantVertex } from './plant-mesh';
import { isSoft, type Surfaces } from './surfaces';
import { SURFACE_SIZE } from './surfaces/tone';

export const IMPOSTOR_WIDTH = 128;
export const IMPOSTOR_HEIGHT = 256;
/** Each variant is pictured from the side and from this far above, as from a summit. */
export const HIGH_VIEW_RADIANS = 0.75;

/** How far the normal at the rim of a card that faces the viewer leans outwards. */
export const PUFF_ROUNDING = 0.8;

/** The half extents of a plant's pictures, about the point half-way up it. */
export interface ImpostorFrame {
  halfWidth: number;
  halfHeight: number;
}

export interface ImpostorPicture {
  /** Colour, stored as a surface's is, and coverage. */
  albedo: Uint8Array;
  /** The normal's rightward and upward parts, openness, and tint. */
  shape: Uint8Array;
}

/** x and y in the picture's plane, depth, u, v, the normal's two parts, and openness. */
type Projected = number[];

/** A vector as it lies for a viewer who has gone `turn` round the plant, from +z towards −x. */
function turned([x, y, z]: Vector, turn: number): Vector {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return [x * cos + z * sin, y, z * cos - x * sin];
}

function project(vertex: PlantVertex, rise: number, turn: number): Projected {
  const toViewer: Vector = [0, Math.sin(rise), Math.cos(rise)];
  const up: Vector = [0, Math.cos(rise), -Math.sin(rise)];
  const [cornerX, cornerY] = vertex.corner ?? [0, 0];
  const offset = add([cornerX, 0, 0], up, cornerY);
  const position = add(add(turned(vertex.position, turn), [0, -0.5, 0]), offset);
  const facing = turned(vertex.normal, turn);
  const normal = vertex.corner ? normalise(add(facing, scale(offset, PUFF_ROUNDING / magnitude(offset)))) : facing;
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

export function frameImpostors(meshes: PlantMesh[], turns: readonly number[] = [0]): ImpostorFrame {
  const frame = { halfWidth: 0, halfHeight: 0 };
  for (const vertex of meshes.flatMap((mesh) => mesh.vertices)) {
    const [cornerX, cornerY] = vertex.corner ?? [0, 0];
    for (const turn of turns) {
      const [x, y, z] = turned(vertex.position, turn);
      const fromAbove = (y - 0.5) * Math.cos(HIGH_VIEW_RADIANS) - z * Math.sin(HIGH_VIEW_RADIANS);
      frame.halfWidth = Math.max(frame.halfWidth, Math.abs(x + cornerX));
      frame.halfHeight = Math.max(frame.halfHeight, Math.abs(y - 0.5 + cornerY), Math.abs(fromAbove + cornerY));
    }
  }
  return frame;
}

/** Narrows a row's span to the pixels at which `value + slope × x` is not negative. */
function narrow(span: Float64Array, value: number, slope: number): void {
  if (slope > 0) span[0] = Math.max(span[0], -value / slope);
  else if (slope < 0) span[1] = Math.min(span[1], -value / slope);
  else if (value < 0) span[1] = -1;
}

class Canvas implements ImpostorPicture {
  readonly albedo = new Uint8Array(IMPOSTOR_WIDTH * IMPOSTOR_HEIGHT * 4);
  readonly shape = new Uint8Array(this.albedo.length);
  private readonly depths = new Float32Array(IMPOSTOR_WIDTH * IMPOSTOR_HEIGHT).fill(Number.NEGATIVE_INFINITY);
  private readonly span = new Float64Array(2);

  drawTriangle(
    a: Projected,
    b: Projected,
    c: Projected,
    { surface, colour, tint }: PlantMaterial,
    mips: Uint8Array[],
  ): void {
    const { albedo, shape, depths, span } = this;
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
    if (Math.abs(area) < 1e-6) return;
    const texels = Math.abs((b[3] - a[3]) * (c[4] - a[4]) - (c[3] - a[3]) * (b[4] - a[4])) * SURFACE_SIZE ** 2;
    const level = clamp(Math.round(0.5 * Math.log2(texels / Math.abs(area))), 0, 6);
    const picture = mips[level];
    const size = SURFACE_SIZE >> level;
    const soft = isSoft(surface);
    const linear = toLinear(colour);
    const red = Math.sqrt(lerp(linear.r, 1, tint));
    const green = Math.sqrt(lerp(linear.g, 1, tint));
    const blue = Math.sqrt(lerp(linear.b, 1, tint));
    // How the weights of b and c change along a row.
    const slopeB = (c[1] - a[1]) / area;
    const slopeC = (a[1] - b[1]) / area;

    const top = Math.min(IMPOSTOR_HEIGHT, Math.max(a[1], b[1], c[1]));
    for (let y = Math.max(0, Math.floor(Math.min(a[1], b[1], c[1]))); y < top; y++) {
      const firstB = (0.5 - a[0]) * slopeB - ((c[0] - a[0]) * (y + 0.5 - a[1])) / area;
      const firstC = (0.5 - a[0]) * slopeC + ((b[0] - a[0]) * (y + 0.5 - a[1])) / area;
      span[0] = 0;
      span[1] = IMPOSTOR_WIDTH - 1;
      narrow(span, firstB, slopeB);
      narrow(span, firstC, slopeC);
      narrow(span, 1 - firstB - firstC, -slopeB - slopeC);
      for (let x = Math.min(IMPOSTOR_WIDTH, Math.ceil(span[0])) | 0; x <= span[1]; x++) {
        const wb = firstB + slopeB * x;
        const wc = firstC + slopeC * x;
        const wa = 1 - wb - wc;
        const pixel = y * IMPOSTOR_WIDTH + x;
        const depth = wa * a[2] + wb * b[2] + wc * c[2];
        if (depth <= depths[pixel]) continue;
        const column = ((wa * a[3] + wb * b[3] + wc * c[3]) * size) & (size - 1);
        const texel = 4 * ((((wa * a[4] + wb * b[4] + wc * c[4]) * size) & (size - 1)) * size + column);
        const alpha = picture[texel + 3];
        const behind = albedo[4 * pixel + 3];
        if (soft ? alpha === 0 || behind === 255 : alpha < 128) continue;
        if (!soft) depths[pixel] = depth;
        albedo[4 * pixel] = picture[texel] * red;
        albedo[4 * pixel + 1] = picture[texel + 1] * green;
        albedo[4 * pixel + 2] = picture[texel + 2] * blue;
        albedo[4 * pixel + 3] = soft ? behind + alpha * (1 - behind / 255) : 255;
        shape[4 * pixel] = 127.5 * (1 + wa * a[5] + wb * b[5] + wc * c[5]);
        shape[4 * pixel + 1] = 127.5 * (1 + wa * a[6] + wb * b[6] + wc * c[6]);
        shape[4 * pixel + 2] = 255 * (wa * a[7] + wb * b[7] + wc * c[7]);
        shape[4 * pixel + 3] = 255 * tint;
      }
    }
  }
}

/**
 * Draws a plant without the GPU. That way the picture is made in a worker, outlives a lost context, and gets mip
 * levels that keep its coverage.
 */
export function bakeImpostor(
  mesh: PlantMesh,
  surfaces: Surfaces,
  frame: ImpostorFrame,
  rise: number,
  turn = 0,
): ImpostorPicture {
  const { vertices, indices } = mesh;
  const points = vertices.map((vertex) => {
    const point = project(vertex, rise, turn);
    point[0] = (0.5 + point[0] / frame.halfWidth / 2) * IMPOSTOR_WIDTH;
    point[1] = (0.5 + point[1] / frame.halfHeight / 2) * IMPOSTOR_HEIGHT;
    return point;
  });
  const canvas = new Canvas();
  for (let at = 0; at < indices.length; at += 3) {
    const { material } = vertices[indices[at]];
    const mips = surfaces.chains[surfaces.layerOf(material.surface)];
    canvas.drawTriangle(points[indices[at]], points[indices[at + 1]], points[indices[at + 2]], material, mips);
  }
  return canvas;
}
