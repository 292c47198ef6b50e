import { quantity, type Settings, span } from '../../../core/attributes';
import { length2, lerp, ramp, smoothstep } from '../../../core/math/scalar';
import { QUALITY_TIERS, type Quality } from '../../../core/quality';
import type { Stage } from '../../../core/stage';

export const beamAttributes = {
  strength: quantity(1, [0, 3], '×', 'How bright the shafts are.'),
  moonlight: quantity(0.35, [0, 2], '×', 'How much of that the moon’s shafts have.'),
  mistGain: quantity(1, [0, 4], '×', 'How much mist and wet ground add to them.'),
  width: span([0.35, 1.7], [0.1, 3], 'm', 'The narrowest shaft and the widest.'),
  length: quantity(17, [4, 30], 'm', 'How long a shaft is, if nothing stops it.'),
};

export type BeamSettings = Settings<typeof beamAttributes>;

/** Each square of the world this wide may hold one shaft. A whole number of them fit the world's wrap. */
export const BEAM_CELL_METRES = 1.6;
export const BEAM_SEGMENTS = 6;
const FARTHEST_METRES = 34;
/** A shaft's ends must lie in the shadow map too. */
const MARGIN_METRES = 12;
/** A square's shaft is anywhere in it, and so is the eye in its own. */
const SLACK_CELLS = Math.SQRT2;

/** The squares round the eye's own, nearest first, so that a shorter reach draws only the start of the list. */
export function beamCells(): [x: number, z: number][] {
  const radius = FARTHEST_METRES / BEAM_CELL_METRES + SLACK_CELLS;
  const cells: [number, number][] = [];
  for (let x = -Math.floor(radius); x <= radius; x++) {
    for (let z = -Math.floor(radius); z <= radius; z++) if (length2(x, z) <= radius) cells.push([x, z]);
  }
  return cells.sort((a, b) => length2(...a) - length2(...b));
}

export function beamReach({ shadowReachMetres }: Quality): number {
  return Math.min(FARTHEST_METRES, shadowReachMetres - MARGIN_METRES);
}

/** How many of `beamCells` may hold a shaft within this reach. */
export function cellsWithin(reachMetres: number): number {
  return Math.ceil(Math.PI * (reachMetres / BEAM_CELL_METRES + SLACK_CELLS) ** 2);
}

/** The share of shafts and motes that a tier can afford. It glides with the quality, so that none pops. */
export function affordedShare({ shadowReachMetres }: Quality): number {
  const { low, medium } = QUALITY_TIERS;
  return lerp(0.22, 1, ramp(low.shadowReachMetres, medium.shadowReachMetres, shadowReachMetres));
}

/** How strongly the air shows the light. It is 1 under a low sun on a dry day. */
export function beamStrength({ sky, weather, air }: Stage, settings: BeamSettings): number {
  const sunUp = sky.sun.direction.y;
  const bySun = smoothstep(-0.01, 0.04, sunUp) * lerp(1, 0.55, smoothstep(0.35, 0.9, sunUp));
  const byMoon =
    smoothstep(-0.1, -0.2, sunUp) * smoothstep(0, 0.1, sky.moon.direction.y) * smoothstep(0.5, 1, sky.moonIlluminated);
  const dry = 1 - Math.min(1, 2 * (weather.rain + weather.snow));
  const clear = Math.max(smoothstep(0.78, 0.35, weather.cloudDensity), weather.fog);
  return settings.strength * (bySun + settings.moonlight * byMoon) * dry * clear * (1 - 0.35 * air.marchedShare);
}
