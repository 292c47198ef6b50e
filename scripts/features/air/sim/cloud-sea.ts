import { quantity, type Settings } from '../../../core/attributes';
import { cellRandom, nameSeed } from '../../../core/math/random';
import { clamp, smoothstep } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { solarDay } from '../../sky/sim';

export const valleyCloudAttributes = {
  height: quantity(380, [-200, 4000], 'm', 'The height of its top. Foggy weather ends here too, under a clear sky.'),
  mornings: quantity(0.3, [0, 1], '', 'The share of fine mornings on which it lies in the valleys.'),
  sight: quantity(420, [20, 5000], 'm', 'The depth of it that hides two thirds of what lies behind.'),
};

export type ValleyCloudSettings = Settings<typeof valleyCloudAttributes>;

/** How much cloud lies in the valleys, from 0 to 1. A morning's gathers after midnight, and the sun burns it off. */
export function valleyCloudAmount({ sky, weather, ground }: Stage, { mornings }: ValleyCloudSettings): number {
  const chosen = cellRandom(solarDay(sky.timeMs, sky.longitude), ground.seed, nameSeed('valley cloud')) < mornings;
  const sun = sky.sun.direction;
  const morning = smoothstep(0.1, 0.3, sun.z) * smoothstep(0.5, 0.3, sun.y);
  // Wind and rain stir it away.
  const still = 1 - smoothstep(0, 0.3, weather.rain + weather.snow);
  return Math.max(weather.valleyFog, Number(chosen) * morning * still);
}

/** How tall its billows are. A shallow pool of cloud has small ones. */
export function billowMetres(top: number, waterLevel: number): number {
  return clamp((top - waterLevel) / 4, 2, 110);
}
