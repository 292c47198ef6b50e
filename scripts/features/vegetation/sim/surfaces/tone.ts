import { type Colour, setColour } from '../../../../core/math/colour';

export const SURFACE_SIZE = 512;

/**
 * Surfaces multiply a plant's own colour. They store the square root of half the factor, so that a factor of 1 is a
 * light grey and dark detail keeps its steps. `warmth` leans towards yellow, or below 0 towards blue.
 */
export function tone(factor: number, warmth = 0, out: Colour = { r: 0, g: 0, b: 0 }): Colour {
  const level = Math.sqrt(Math.max(0, factor) / 2);
  return setColour(out, level * (1 + 0.14 * warmth), level * (1 + 0.03 * warmth), level * (1 - 0.16 * warmth));
}
