import { type Colour, mixColours, parseHex } from '../../../core/math/colour';
import { smoothstep } from '../../../core/math/scalar';
import type { Vector } from '../../../core/math/vector';

/** A place on a form. `along` counts sections; `around` runs from −1 to 1 through the form's depth. */
export interface Spot {
  position: Vector;
  normal: Vector;
  along: number;
  around: number;
}

/** How much of something belongs at a spot, from 0 to 1. */
export type Mask = (spot: Spot) => number;
/** Gives sRGB. */
export type Paint = (spot: Spot) => Colour;

/** A ground colour, with markings laid over it in order. */
export function coat(ground: string, ...markings: (readonly [colour: string, where: Mask])[]): Paint {
  const base = parseHex(ground);
  const layers = markings.map(([hex, where]) => ({ colour: parseHex(hex), where }));
  return (spot) => layers.reduce((under, { colour, where }) => mixColours(under, colour, where(spot)), base);
}

/** An ellipsoid, on both sides of the body. Its edge is blurred over `softness` of its size each way. */
export function patch(at: Vector, radii: Vector, softness = 0.35): Mask {
  return ({ position: [x, y, z] }) => {
    const reach = Math.hypot((x - at[0]) / radii[0], (y - at[1]) / radii[1], (Math.abs(z) - at[2]) / radii[2]);
    return smoothstep(1 + softness, 1 - softness, reach);
  };
}

/** Comes in from one section to another, in either order. */
export function along(from: number, to: number): Mask {
  return (spot) => smoothstep(from, to, spot.along);
}

/** Comes in from one height to another. */
export function height(from: number, to: number): Mask {
  return (spot) => smoothstep(from, to, spot.position[1]);
}

/** Comes in round a form, from −1 under a body or in front of an ear to 1 on the other side. */
export function around(from: number, to: number): Mask {
  return (spot) => smoothstep(from, to, spot.around);
}

export function both(first: Mask, second: Mask): Mask {
  return (spot) => first(spot) * second(spot);
}

/** Every other row of a banded form that has `steps` rows to a section. */
export function stripes(steps: number): Mask {
  return (spot) => Math.floor(spot.along * steps) % 2;
}
