import { smoothstep, wrap } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { YEAR_MS } from '../../sky/sim';

export const SEASONS = ['spring', 'summer', 'autumn', 'winter'] as const;
export type Season = (typeof SEASONS)[number];

/** How much of each season there is. The shares add up to 1. */
export type SeasonMix = Record<Season, number>;

/** The height of a northern spring. */
const MID_APRIL_MS = Date.UTC(2000, 3, 20);
/** Towards the equator the year is one long summer. */
const TROPICS_DEGREES = [12, 28] as const;

export function createSeasonMix(): SeasonMix {
  return { spring: 0, summer: 1, autumn: 0, winter: 0 };
}

export function writeSeasonMix(timeMs: number, latitude: number, fixed: Season | 'auto', mix: SeasonMix): SeasonMix {
  const quarter = wrap((timeMs - MID_APRIL_MS) / YEAR_MS + (latitude < 0 ? 0.5 : 0), 1) * SEASONS.length;
  const temperate = smoothstep(TROPICS_DEGREES[0], TROPICS_DEGREES[1], Math.abs(latitude));
  for (let index = 0; index < SEASONS.length; index++) {
    const season = SEASONS[index];
    const quartersAway = Math.abs(wrap(quarter - index + 2, SEASONS.length) - 2);
    const byDate = temperate * smoothstep(0.75, 0.25, quartersAway) + (season === 'summer' ? 1 - temperate : 0);
    mix[season] = fixed === 'auto' ? byDate : Number(fixed === season);
  }
  return mix;
}

const scratch = createSeasonMix();

/** The season that there is most of. */
export function leadingSeason(timeMs: number, latitude: number, fixed: Season | 'auto'): Season {
  const mix = writeSeasonMix(timeMs, latitude, fixed, scratch);
  return SEASONS.reduce((leader, season) => (mix[season] > mix[leader] ? season : leader));
}

export function seasonsApart(a: SeasonMix, b: SeasonMix): number {
  return Math.abs(a.spring - b.spring) + Math.abs(a.summer - b.summer) + Math.abs(a.autumn - b.autumn);
}

/** The season that is held, or else the one that there is most of at the sky's date and latitude. */
export function seasonOf({ sky, season }: Stage): Season {
  return leadingSeason(sky.timeMs, sky.latitude, season);
}

/** Stone keeps its snow all year from this far below the snowline. */
export const SNOW_ON_STONE_METRES = 1;
