import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { valleyCloudAmount } from '../../scripts/features/air/sim/cloud-sea';
import { Ephemeris } from '../../scripts/features/sky/sim/ephemeris';

const ephemeris = new Ephemeris();

/** On the Greenwich meridian, where the clock keeps solar time. */
function amountAt(day, hour, mornings, { latitude = 47, ...weather } = {}) {
  const stage = createStage();
  Object.assign(stage.sky, { latitude, longitude: 0, timeMs: Date.UTC(2026, 0, day) + hour * 3.6e6 });
  Object.assign(stage.weather, weather);
  ephemeris.update(stage.sky);
  return valleyCloudAmount(stage, { mornings });
}

test('it lies on about the share of mornings that the scene gives, and never in the evening', () => {
  const days = Array.from({ length: 120 }, (_, day) => day);
  const cloudy = days.filter((day) => amountAt(day, 6, 0.3) > 0.9);
  expect(cloudy.length / days.length).toBeCloseTo(0.3, 0.6);
  expect(cloudy.map((day) => amountAt(day, 18, 0.3))).toEqual(cloudy.map(() => 0));
});

test.each([0, 47, 80])('at latitude %i it gathers and burns off by degrees, across midnight too', (latitude) => {
  const amounts = Array.from({ length: 3 * 24 * 30 }, (_, step) => amountAt(40, step / 30, 0.6, { latitude }));
  expect(Math.max(...amounts)).toBe(1);
  expect(Math.max(...amounts.slice(1).map((amount, at) => Math.abs(amount - amounts[at])))).toBeLessThan(0.08);
});

test('fog brings it at any hour, and rain takes a morning’s away', () => {
  expect(amountAt(1, 15, 0, { valleyFog: 1 })).toBe(1);
  expect(amountAt(1, 6, 1, { rain: 1 })).toBe(0);
});
