import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { createWindState } from '../../scripts/features/weather/sim/weather-state';
import { Wind, windAttributes } from '../../scripts/features/weather/sim/wind';

const HOME = { x: 3, y: 0, z: -8 };

function blow(seconds, written = {}, { rate = 10, weatherFactor = 1, listener = HOME } = {}) {
  const [settings, wind, state] = [settingsFrom(windAttributes, written), new Wind(), createWindState()];
  const states = Array.from({ length: seconds * rate }, () => {
    wind.advance(settings, weatherFactor, listener, 1 / rate, state);
    return { ...state };
  });
  return { wind, state, states };
}

const gustsAlong = (wind, x, z) => Array.from({ length: 40 }, (_, at) => wind.gustAt(x + 3 * at, z + at));
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test('the wind blows towards its bearing, and veers to both sides but no farther than it may', () => {
  const { states } = blow(900, { direction: 90, wander: 20 }, { rate: 1 });
  const bearings = states.map(({ x, z }) => (Math.atan2(z, x) * 180) / Math.PI);
  expect(Math.min(...bearings)).toSatisfy((least) => least >= 70 && least < 78);
  expect(Math.max(...bearings)).toSatisfy((most) => most > 102 && most <= 110);
  expect(states.filter(({ x, z }) => Math.abs(Math.hypot(x, z) - 1) > 1e-9)).toEqual([]);
});

test('gusts cross the land downwind at their speed', () => {
  const [early, late] = [1, 6].map((seconds) => blow(seconds, { direction: 90, wander: 0, gustSpeed: 3 }).wind);
  expect(gustsAlong(late, 0, 15)).toEqual(near(gustsAlong(early, 0, 0), 4));
  expect(gustsAlong(late, 0, 0)).not.toEqual(near(gustsAlong(early, 0, 0), 1));
});

test.each([HOME, { x: 1e6, y: 0, z: -1e6 }])('a listener at %o feels gusts and lulls, with no jumps', (listener) => {
  const { wind, state, states } = blow(240, {}, { rate: 30, listener });
  const gusts = states.map(({ gust }) => gust);
  expect(Math.min(...gusts)).toSatisfy((least) => least >= 0 && least < 0.1);
  expect(Math.max(...gusts)).toSatisfy((most) => most > 0.7 && most <= 1);
  expect(Math.max(...gusts.slice(1).map((gust, at) => Math.abs(gust - gusts[at])))).toBeLessThan(0.1);
  expect(state.gust).toBe(wind.gustAt(listener.x, listener.z));
});

test('it is the same at any frame rate', () => {
  const [slow, fast] = [30, 120].map((rate) => blow(20, {}, { rate }).wind);
  expect([slow.phase, ...gustsAlong(slow, 0, 0)]).toEqual(near([fast.phase, ...gustsAlong(fast, 0, 0)], 1));
});

test('a storm makes it stronger and quicker, and no frequency holds plants still', () => {
  const [fine, storm] = [1, 2.5].map((weatherFactor) => blow(5, { strength: 2 }, { weatherFactor }));
  expect([fine.state.strength, storm.state.strength]).toEqual([2, 5]);
  expect(storm.wind.phase).toBeGreaterThan(1.3 * fine.wind.phase);
  expect(blow(5, { frequency: 0 }).wind.phase).toBe(0);
});

test('the sway’s phase stays small for hours, and wraps by whole turns', () => {
  const { wind } = blow(7200, { frequency: 1 }, { rate: 1 });
  expect(wind.phase).toBeLessThan(1000);
  expect(Math.sin(wind.phase)).toBeCloseTo(Math.sin(7200), 6);
});
