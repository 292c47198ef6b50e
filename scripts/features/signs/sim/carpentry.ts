import { clamp } from '../../../core/math/scalar';
import type { Vector } from '../../../core/math/vector';
import type { SignSettings } from '../sign-attributes';

export const MOST_TIMBERS = 8;
const MOST_PLANKS = 4;
const PLANK_METRES = 0.18;
/** A wider board has a post at each end. */
const ONE_POST_METRES = 1.1;
/** Posts go on into the ground, which may fall away under them. */
const FOOTING_METRES = 0.7;

/** A box, in the sign's own frame. `tone` multiplies the wood's colour. */
export interface Timber {
  middle: Vector;
  size: Vector;
  tone: number;
}

export function boardMiddle({ mount, postHeight, height }: SignSettings): number {
  return mount === 'post' ? postHeight + height / 2 : 0;
}

/** The planks, rails and posts of a sign. None of them covers either face. */
export function timbersOf(sign: SignSettings): Timber[] {
  const { mount, width, height, postHeight } = sign;
  if (mount === 'paint') return [];
  const thickness = Math.max(sign.thickness, 0.002);
  const foot = boardMiddle(sign) - height / 2;
  const planks = clamp(Math.round(height / PLANK_METRES), 1, MOST_PLANKS);
  const timbers = Array.from(
    { length: planks },
    (_, plank): Timber => ({
      middle: [0, foot + ((plank + 0.5) * height) / planks, 0],
      size: [width, height / planks, thickness],
      tone: [1, 0.9, 1.06, 0.95][plank],
    }),
  );
  if (mount === 'board') return timbers;

  const stout = clamp(0.06 + 0.035 * Math.max(width, height), 0.06, 0.5);
  const paired = width > ONE_POST_METRES;
  const top = paired ? foot + height : postHeight;
  const span = width + (paired ? 2 * stout : 0);
  const deep = thickness + 0.5 * stout;
  for (const x of paired ? [-(width + stout) / 2, (width + stout) / 2] : [0])
    timbers.push({ middle: [x, (top - FOOTING_METRES) / 2, 0], size: [stout, top + FOOTING_METRES, deep], tone: 0.82 });
  return [
    ...timbers,
    { middle: [0, foot - 0.2 * stout, 0], size: [width + 0.2 * stout, 0.42 * stout, deep + 0.1 * stout], tone: 0.78 },
    { middle: [0, foot + height + 0.15 * stout, 0], size: [span + stout, 0.3 * stout, deep + stout], tone: 0.72 },
  ];
}
