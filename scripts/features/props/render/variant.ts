import type { ModelPart } from '../../../core/assets';
import type { Colour } from '../../../core/math/colour';
import type { FINISHES } from '../../../scene/engine-components';

/** What a scene may say in a `render` component, beyond what the engine reads there. */
export interface Variant {
  colour?: Colour;
  glow: number;
  finish: (typeof FINISHES)[number];
  model?: string;
  solid: boolean;
}

export const takesFinish = ({ material }: ModelPart, { finish }: Variant): boolean =>
  finish !== 'plain' && Boolean(material?.bare);
