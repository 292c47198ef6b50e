import { toLinear } from '../../../core/math/colour';
import { clamp, lerp, saturate, smoothstep } from '../../../core/math/scalar';
import type { ImpostorFrame, ImpostorView } from './impostor-frame';
import type { PlantMaterial, PlantMesh } from './plant-mesh';
import { isSoft, type Surfaces } from './surfaces';
import { SURFACE_SIZE } from './surfaces/tone';

export const IMPOSTOR_WIDTH = 96;
export const IMPOSTOR_HEIGHT = 160;
const PIXELS = IMPOSTOR_WIDTH * IMPOSTOR_HEIGHT;

/** How far the normal at the rim of a card that faces the viewer leans outwards. */
export const PUFF_ROUNDING = 0.8;

export interface ImpostorPicture {
  /** Colour, stored as a surface's is, and coverage. */
  albedo: Uint8Array;
  /** The normal's rightward and upward parts, openness, and tint. */
  shape: Uint8Array;
}

/** A projected vertex: its pixel, depth, texture coordinates, the normal's two parts, and openness. */
const [X, Y, DEPTH, U, V, RIGHT, UPWARD, OPENNESS, STRIDE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** Cards that face the viewer are spread, rounded and closed up behind the crown just as plant.vert does it. */
function project({ vertices }: PlantMesh, frame: ImpostorFrame, { turn, rise }: ImpostorView): Float32Array {
  const points = new Float32Array(STRIDE * vertices.length);
  const [cos, sin, level, steep] = [Math.cos(turn), Math.sin(turn), Math.cos(rise), Math.sin(rise)];
  for (let at = 0; at < points.length; at += STRIDE) {
    const { position, normal, corner, material, u, v, openness } = vertices[at / STRIDE];
    const x = position[0] - frame.lean[0] * position[1];
    const z = position[2] - frame.lean[1] * position[1];
    const ahead = z * cos - x * sin;
    const facing = normal[2] * cos - normal[0] * sin;
    let across = x * cos + z * sin;
    let up = position[1] * level - ahead * steep;
    let right = normal[0] * cos + normal[2] * sin;
    let upward = normal[1] * level - facing * steep;
    if (corner) {
      const out = Math.sqrt(position[0] ** 2 + position[2] ** 2);
      const thick = isSoft(material.surface) ? 0 : saturate(14 * out - 2.5 * position[1] + 1);
      const spread = 1 - thick * smoothstep(-0.15, -0.55, facing * level + 0.25 * normal[1] * steep);
      const rounding = PUFF_ROUNDING / Math.sqrt(corner[0] ** 2 + corner[1] ** 2);
      across += spread * corner[0];
      up += spread * corner[1];
      right += rounding * corner[0];
      upward += rounding * corner[1];
      const length = Math.sqrt(right ** 2 + upward ** 2 + (normal[1] * steep + facing * level) ** 2);
      right /= length;
      upward /= length;
    }
    points[at + X] = (0.5 + across / frame.halfWidth / 2) * IMPOSTOR_WIDTH;
    points[at + Y] = ((up - frame.bottom) / (frame.top - frame.bottom)) * IMPOSTOR_HEIGHT;
    // A core stands just behind its card.
    points[at + DEPTH] = position[1] * steep + ahead * level - (material.core ? 0.012 : 0);
    points[at + U] = u;
    points[at + V] = v;
    points[at + RIGHT] = 127.5 * (1 + right);
    points[at + UPWARD] = 127.5 * (1 + upward);
    points[at + OPENNESS] = 255 * openness;
  }
  return points;
}

/** What a vertex's material comes to. */
interface Paint {
  mips: Uint8Array[];
  red: number;
  green: number;
  blue: number;
  tint: number;
  soft: boolean;
  leastAlpha: number;
}

function paintOf({ surface, colour, tint, core }: PlantMaterial, surfaces: Surfaces): Paint {
  const { r, g, b } = toLinear(colour);
  const [red, green, blue] = [r, g, b].map((part) => Math.sqrt(lerp(part, 1, tint)));
  const soft = isSoft(surface);
  const leastAlpha = core ? 0 : soft ? 1 : 128;
  return { mips: surfaces.chains[surfaces.layerOf(surface)], red, green, blue, tint: 255 * tint, soft, leastAlpha };
}

/** The paint of each vertex. A mesh is pictured many times in a row, from one set of surfaces. */
const paintsOf = new WeakMap<PlantMesh, Paint[]>();
const depths = new Float32Array(PIXELS);
const span = new Float64Array(2);

/** Narrows a row's span to the pixels at which `value + slope × x` is not negative. */
function narrow(value: number, slope: number): void {
  if (slope > 0) span[0] = Math.max(span[0], -value / slope);
  else if (slope < 0) span[1] = Math.min(span[1], -value / slope);
  else if (value < 0) span[1] = -1;
}

/** `a`, `b` and `c` are where the corners start in `p`. */
function drawTriangle(to: ImpostorPicture, p: Float32Array, a: number, b: number, c: number, paints: Paint[]): void {
  const paint = paints[a / STRIDE];
  const second = paints[b / STRIDE];
  const third = paints[c / STRIDE];
  const { albedo, shape } = to;
  const { soft, leastAlpha } = paint;
  const area = (p[b + X] - p[a + X]) * (p[c + Y] - p[a + Y]) - (p[c + X] - p[a + X]) * (p[b + Y] - p[a + Y]);
  if (Math.abs(area) < 1e-3) return;
  const painted = (p[b + U] - p[a + U]) * (p[c + V] - p[a + V]) - (p[c + U] - p[a + U]) * (p[b + V] - p[a + V]);
  const level = clamp(Math.round(0.5 * Math.log2(Math.abs(painted / area) * SURFACE_SIZE ** 2) - 0.6), 0, 6) | 0;
  const picture = paint.mips[level];
  const size = SURFACE_SIZE >> level;
  // How the weights of b and c change along a row.
  const slopeB = (p[c + Y] - p[a + Y]) / area;
  const slopeC = (p[a + Y] - p[b + Y]) / area;

  const top = Math.min(IMPOSTOR_HEIGHT, Math.max(p[a + Y], p[b + Y], p[c + Y]) - 0.5);
  for (let y = Math.max(0, Math.ceil(Math.min(p[a + Y], p[b + Y], p[c + Y]) - 0.5)) | 0; y < top; y++) {
    const firstB = (0.5 - p[a + X]) * slopeB - ((p[c + X] - p[a + X]) * (y + 0.5 - p[a + Y])) / area;
    const firstC = (0.5 - p[a + X]) * slopeC + ((p[b + X] - p[a + X]) * (y + 0.5 - p[a + Y])) / area;
    span[0] = 0;
    span[1] = IMPOSTOR_WIDTH - 1;
    narrow(firstB, slopeB);
    narrow(firstC, slopeC);
    narrow(1 - firstB - firstC, -slopeB - slopeC);
    for (let x = Math.min(IMPOSTOR_WIDTH, Math.ceil(span[0])) | 0, last = span[1]; x <= last; x++) {
      const wb = firstB + slopeB * x;
      const wc = firstC + slopeC * x;
      const wa = 1 - wb - wc;
      const pixel = y * IMPOSTOR_WIDTH + x;
      const depth = wa * p[a + DEPTH] + wb * p[b + DEPTH] + wc * p[c + DEPTH];
      if (depth <= depths[pixel]) continue;
      const column = ((wa * p[a + U] + wb * p[b + U] + wc * p[c + U]) * size) & (size - 1);
      const texel = 4 * ((((wa * p[a + V] + wb * p[b + V] + wc * p[c + V]) * size) & (size - 1)) * size + column);
      const alpha = picture[texel + 3];
      const behind = albedo[4 * pixel + 3];
      if (alpha < leastAlpha || (soft && behind === 255)) continue;
      if (!soft) depths[pixel] = depth;
      albedo[4 * pixel] = picture[texel] * (wa * paint.red + wb * second.red + wc * third.red);
      albedo[4 * pixel + 1] = picture[texel + 1] * (wa * paint.green + wb * second.green + wc * third.green);
      albedo[4 * pixel + 2] = picture[texel + 2] * (wa * paint.blue + wb * second.blue + wc * third.blue);
      albedo[4 * pixel + 3] = soft ? behind + alpha * (1 - behind / 255) : 255;
      shape[4 * pixel] = wa * p[a + RIGHT] + wb * p[b + RIGHT] + wc * p[c + RIGHT];
      shape[4 * pixel + 1] = wa * p[a + UPWARD] + wb * p[b + UPWARD] + wc * p[c + UPWARD];
      shape[4 * pixel + 2] = wa * p[a + OPENNESS] + wb * p[b + OPENNESS] + wc * p[c + OPENNESS];
      shape[4 * pixel + 3] = wa * paint.tint + wb * second.tint + wc * third.tint + 0.5;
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
  view: ImpostorView,
): ImpostorPicture {
  const { vertices, indices } = mesh;
  const painted = paintsOf.get(mesh) ?? vertices.map(({ material }) => paintOf(material, surfaces));
  paintsOf.set(mesh, painted);
  const points = project(mesh, frame, view);
  const picture = { albedo: new Uint8Array(4 * PIXELS), shape: new Uint8Array(4 * PIXELS) };
  depths.fill(Number.NEGATIVE_INFINITY);
  for (let at = 0; at < indices.length; at += 3) {
    drawTriangle(picture, points, STRIDE * indices[at], STRIDE * indices[at + 1], STRIDE * indices[at + 2], painted);
  }
  return picture;
}
