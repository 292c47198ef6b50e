import { clamp, length2, smoothstep } from '../../../core/math/scalar';
import { type Edit, widthOf } from '../edit-attributes';
import { blendMetres, Route } from './paths/route';

/** The land's finest squares are a metre wide, so a trail is level for this much more on each side than is trodden. */
export const VERGE_METRES = 0.7;
/** The greatest plants keep this far from a trail. */
export const TRAIL_MARGIN_METRES = 8;
const NO_PIECES: readonly number[] = [];

/** Where an edit holds: round a spot, or along some pieces of a route. */
export interface Footprint extends Omit<Edit, 'path' | 'width'> {
  route: Route | null;
  pieces: readonly number[];
}

export function reachOf({ kind, radius, feather }: Pick<Edit, 'kind' | 'radius' | 'feather'>): number {
  return radius + (kind === 'trail' ? Math.max(feather, TRAIL_MARGIN_METRES) : feather);
}

/** Objects made by one literal share a layout, which makes the loops over them twice as fast. */
export function copyOf(
  { kind, x, z, radius, feather, height, groundType }: Omit<Footprint, 'route' | 'pieces'>,
  route: Route | null,
  pieces = route ? Array.from({ length: route.last }, (_, piece) => piece) : NO_PIECES,
): Footprint {
  return { kind, x, z, radius, feather, height, groundType, route, pieces };
}

export function footprintOf(edit: Edit): Footprint {
  if (!edit.path?.length) return copyOf(edit, null);
  const radius = widthOf(edit) / 2 + (edit.kind === 'trail' ? VERGE_METRES : 0);
  return copyOf({ ...edit, radius }, Route.through(edit.path, clamp((radius + edit.feather) / 4, 1.5, 8)));
}

/** To its middle, or to the nearest part of its path. So the pieces of a path never add up. */
export function distanceTo(edit: Footprint, x: number, z: number): number {
  return edit.route ? edit.route.nearest(edit.pieces, x, z) : length2(x - edit.x, z - edit.z);
}

/** How fully an edit holds at a place, from 0 to 1. */
export function strengthOf(edit: Footprint, x: number, z: number): number {
  return smoothstep(edit.radius + edit.feather, edit.radius, distanceTo(edit, x, z));
}

/** The least and the greatest `distanceTo` within a square, or bounds on them. */
export function rangeOver(edit: Footprint, x: number, z: number, half: number): [number, number] {
  if (edit.route) {
    const middle = distanceTo(edit, x, z);
    return [middle - Math.SQRT2 * half, middle + Math.SQRT2 * half];
  }
  const [north, east] = [Math.abs(edit.x - x), Math.abs(edit.z - z)];
  return [length2(Math.max(0, north - half), Math.max(0, east - half)), length2(north + half, east + half)];
}

/** An edit with only the pieces that can count within a square, of which no part is more than `farthest` from it. */
export function trimmed(edit: Footprint, x: number, z: number, half: number, farthest: number): Footprint {
  const { route, pieces } = edit;
  if (!route) return edit;
  const within = blendMetres(Math.min(farthest, reachOf(edit))) + Math.SQRT2 * half;
  const kept = pieces.filter((piece) => route.distanceTo(piece, x, z) < within);
  return copyOf(edit, route, kept);
}

export interface Disc {
  x: number;
  z: number;
  radius: number;
}

/** Circles that cover it. */
export function discsOf(edit: Footprint): Disc[] {
  const { route, x, z } = edit;
  if (!route) return [{ x, z, radius: reachOf(edit) }];
  const step = Math.max(16, reachOf(edit));
  const { xs, zs } = route.evenly(step);
  return Array.from(xs, (_, at) => ({ x: xs[at], z: zs[at], radius: reachOf(edit) + step / 2 }));
}
