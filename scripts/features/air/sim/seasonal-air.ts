import { colour, quantity, type Settings } from '../../../core/attributes';
import { damp } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { type Season, seasonOf } from '../../vegetation/sim';

export const moteAttributes = {
  dust: quantity(0.6, [0, 1], '', 'How many specks hang in the light under trees.'),
  pollen: quantity(0.6, [0, 1], '', 'How much pollen and down drifts by in spring. Summer has half as much.'),
  pollenColour: colour('#fff0b8', 'Its colour.'),
  leaves: quantity(0.7, [0, 1], '', 'How many leaves fall in autumn, from trees that are bare in winter.'),
  leafSize: quantity(0.15, [0.02, 0.5], 'm', 'The length of a falling leaf.'),
};

export type MoteSettings = Settings<typeof moteAttributes>;

export const MOST_LEAVES = 400;
/** Half are dust, and half pollen. */
export const MOST_SPECKS = 1800;

const BY_SEASON: Record<Season, { dust: number; pollen: number; leaves: number }> = {
  spring: { dust: 0.7, pollen: 1, leaves: 0 },
  summer: { dust: 1, pollen: 0.5, leaves: 0.03 },
  autumn: { dust: 0.8, pollen: 0, leaves: 1 },
  winter: { dust: 0.35, pollen: 0, leaves: 0 },
};
const SETTLING_RATE = 0.8;

/** The share of each kind of mote that is in the air. They come and go one by one as the season or weather turns. */
export class SeasonalAir {
  dust = 0;
  pollen = 0;
  leaves = 0;

  advance(stage: Stage, settings: MoteSettings, dt: number): void {
    const { weather, loading } = stage;
    const season = BY_SEASON[seasonOf(stage)];
    const dry = 1 - Math.min(1, 3 * (weather.rain + weather.snow));
    const uncovered = 1 - weather.snowCover;
    const seconds = loading.finished ? dt : Number.POSITIVE_INFINITY;
    this.dust = damp(this.dust, settings.dust * season.dust * dry, SETTLING_RATE, seconds);
    this.pollen = damp(this.pollen, settings.pollen * season.pollen * dry * uncovered, SETTLING_RATE, seconds);
    this.leaves = damp(this.leaves, settings.leaves * season.leaves * uncovered, SETTLING_RATE, seconds);
  }
}
