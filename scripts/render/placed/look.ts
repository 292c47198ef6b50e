import type { Colour } from '../../math/colour';
import type { FINISHES } from '../../scene/engine-components';

/** What a scene may say in a `render` component, beyond what the engine reads there. */
export interface Look {
  colour?: Colour;
  glow: number;
  finish: (typeof FINISHES)[number];
  model?: string;
  solid: boolean;
}
