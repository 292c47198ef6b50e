import type { Path } from '../../scene/merge';

/** What something adds to a headset's frame, in both eyes and the shadow map. */
export interface Cost {
  draws: number;
  triangles: number;
  megabytes: number;
}

/** One kind of thing in a scene. */
export interface Spender extends Cost {
  label: string;
  /** Where it is written. */
  path: Path;
  /** What would lower each of its costs. */
  remedies: Record<keyof Cost, string>;
}

export const EYES = 2;
export const MEGABYTE = 2 ** 20;
/** With its mipmaps. */
export const TEXEL_BYTES = (4 * 4) / 3;

export const totalOf = (costs: readonly Cost[], row: keyof Cost): number =>
  costs.reduce((sum, cost) => sum + cost[row], 0);
