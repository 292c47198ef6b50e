import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createSeasonMix,
  leadingSeason,
  SEASONS,
  seasonsApart,
  writeSeasonMix,
} from '../../scripts/features/vegetation/sim/seasons';

const DAY_MS = 86_400_000;
const mixAt = (timeMs, latitude, fixed = 'auto') => writeSeasonMix(timeMs, latitude, fixed, createSeasonMix());

test.each([
  ['2026-04-20', 'spring', 'autumn'],
  ['2026-07-20', 'summer', 'winter'],
  ['2026-10-20', 'autumn', 'spring'],
  ['2027-01-20', 'winter', 'summer'],
  ['1950-01-20', 'winter', 'summer'],
  ['2400-07-20', 'summer', 'winter'],
])('on %s it is %s in London, %s in Auckland and summer in Singapore', (date, north, south) => {
  const at = (latitude) => mixAt(Date.parse(date), latitude);
  expect([at(51.5)[north], at(-36.85)[south], at(1.3).summer]).toEqual([1, 1, 1]);
});

test('the seasons add up to one, and change little in a day or a degree', () => {
  const holds = (day, latitude) => {
    const mix = mixAt(day * DAY_MS, latitude);
    expect(SEASONS.reduce((sum, season) => sum + mix[season], 0)).toBeCloseTo(1, 9);
    expect(Math.min(...Object.values(mix))).toBeGreaterThanOrEqual(0);
    expect(seasonsApart(mix, mixAt((day + 1) * DAY_MS, latitude))).toBeLessThan(0.1);
    expect(seasonsApart(mix, mixAt(day * DAY_MS, latitude + 1))).toBeLessThan(0.25);
  };
  const days = fc.integer({ min: -40000, max: 40000 });
  fc.assert(fc.property(days, fc.integer({ min: -90, max: 89 }), holds), { seed: 1, numRuns: 500 });
});

test.each(SEASONS)('a fixed %s holds on any date, and is told apart from the other seasons', (season) => {
  const fixed = mixAt(0, 1.3, season);
  expect(fixed).toEqual({ spring: 0, summer: 0, autumn: 0, winter: 0, [season]: 1 });
  expect(SEASONS.filter((other) => seasonsApart(fixed, mixAt(200 * DAY_MS, 60, other)) < 1)).toEqual([season]);
});

test('at Christmas winter leads in London and summer in Auckland, unless a season is held', () => {
  const christmas = Date.parse('2026-12-25');
  expect([51.5, -36.85].map((latitude) => leadingSeason(christmas, latitude, 'auto'))).toEqual(['winter', 'summer']);
  expect(leadingSeason(christmas, 51.5, 'spring')).toBe('spring');
});
