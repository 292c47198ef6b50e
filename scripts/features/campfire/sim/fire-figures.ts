import { cellRandom } from '../../../core/math/random';
import { lerp, smoothstep } from '../../../core/math/scalar';

/** The squares that a fire is drawn with, in the order that they are blended. */
export const FIRE_QUADS = { SMOKE_PUFFS: 26, FIRE_HALOS: 1, FLAME_TONGUES: 22, FIRE_SPARKS: 60 };
/** From the middle of a fire of size 1 to the middles of its stones. */
export const HEARTH_METRES = 0.56;

function wander(turns: number, salt: number): number {
  const knot = Math.floor(turns);
  return 2 * lerp(cellRandom(knot, 0, salt), cellRandom(knot + 1, 0, salt), smoothstep(0, 1, turns - knot)) - 1;
}

/** From −1 to 1: a slow swell with a quick flutter on it. Each `salt` goes its own way. */
export function flicker(seconds: number, salt: number): number {
  return (
    0.4 * wander(seconds * 1.3, salt) + 0.38 * wander(seconds * 4.7, salt + 1) + 0.22 * wander(seconds * 11, salt + 2)
  );
}
