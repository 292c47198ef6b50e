import { TAU } from '../../../core/math/scalar';

/** Cards of leaves are hexagons, with a corner at the top and the bottom: a third fewer pixels than their squares. */
export const HEXAGON = [0, 1, 2, 3, 4, 5].map(
  (corner) => [Math.sin((TAU * corner) / 6), -Math.cos((TAU * corner) / 6)] as const,
);

/** How far inside that hexagon a place in its picture lies, as a share of the picture. */
export function roomInHexagon(u: number, v: number): number {
  const [x, y] = [Math.abs(u - 0.5), Math.abs(v - 0.5)];
  return 0.433 - Math.max(x, 0.5 * x + 0.866 * y);
}
