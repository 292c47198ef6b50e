import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/core/math/random';
import { HeadsetAdaptation } from '../../scripts/features/quality/sim/headset-adaptation';

const TIER = 1;
const FIRST = { frameRate: 72, leastFoveation: 0, resolution: 1, worldLevel: TIER };

/**
 * Plays in a headset that shows each frame at its next refresh. `fullMs` gives what a frame costs with nothing shed.
 * Returns each state that it passes through, with its time and cost.
 */
function play(fullMs, { minutes = 10, seed = 1, timed = true, pinned = false, fastRate = 90 } = {}) {
  const adaptation = new HeadsetAdaptation(TIER, fastRate, pinned);
  const random = seededRandom(seed);
  const states = [];
  let [demand, worldLevel] = [];
  for (let ms = 0; ms < minutes * 60_000; ) {
    const changed = demand !== adaptation.demand || worldLevel !== adaptation.worldLevel;
    ({ demand, worldLevel } = adaptation);
    const share = (1 - 0.1 * demand.leastFoveation) * demand.resolution ** 2 * 1.5 ** (worldLevel - TIER);
    const costMs = fullMs(ms / 1000, demand) * share;
    if (changed) states.push({ ...demand, worldLevel, seconds: ms / 1000, costMs });
    const workMs = costMs * (0.97 + 0.06 * random());
    const periodMs = 1000 / demand.frameRate;
    const frameMs = Math.ceil(workMs / periodMs) * periodMs;
    if (adaptation.proving) adaptation.work(timed ? workMs : NaN);
    adaptation.frame(frameMs, periodMs);
    ms += frameMs;
  }
  return states;
}

test('whatever the load does, a thing is shed only while all before it are', () => {
  const loads = fc.array(fc.integer({ min: 4, max: 45 }), { minLength: 5, maxLength: 5 });
  const holds = (eachTwoMinutes, seed) => {
    const states = play((seconds) => eachTwoMinutes[Math.floor(seconds / 120)], { seed });
    expect(states[0]).toMatchObject(FIRST);
    for (const { frameRate, leastFoveation, resolution, worldLevel } of states) {
      if (leastFoveation > 0) expect(frameRate).toBe(72);
      if (resolution < 1) expect(leastFoveation).toBe(1);
      if (worldLevel !== TIER) expect([resolution, worldLevel < TIER]).toEqual([0.7, true]);
    }
  };
  fc.assert(fc.property(loads, fc.nat(), holds), { seed: 1, numRuns: 40 });
});

test('a load that grows costs the frame rate, foveation, resolution and plants, in turn', () => {
  const states = play((seconds) => (seconds < 60 ? 6 : 60), { minutes: 2 });
  const shed = states
    .slice(2)
    .map((state, index) => Object.keys(FIRST).filter((name) => state[name] !== states[index + 1][name]));
  expect(states[1].frameRate).toBe(90);
  expect([...new Set(shed.map(String))]).toEqual(['frameRate', 'leastFoveation', 'resolution', 'worldLevel']);
});

test.each([15, 18, 24, 40])(
  'a headset that needs %i ms soon keeps up, with little to spare, and does not hunt',
  (ms) => {
    const states = play(() => ms, { minutes: 60 });
    expect(states.find(({ costMs }) => costMs < 13.8).seconds).toBeLessThan(25);
    expect(states.at(-1).costMs).toBeLessThan(13.8);
    expect(states.at(-1).costMs).toBeGreaterThan(10);
    expect(states.filter((state, index) => state.resolution > states[index - 1]?.resolution).length).toBeLessThan(7);
  },
);

test('everything comes back after a heavy spell', () => {
  expect(play((seconds) => (seconds < 60 ? 40 : 6), { minutes: 15 }).at(-1)).toMatchObject({ ...FIRST, frameRate: 90 });
});

test.each([
  ['frames would only just fit', () => 10.5, {}],
  ['one second in five is heavy', (seconds) => (seconds % 5 < 1 ? 12 : 6), {}],
  ['the GPU cannot be timed', () => 3, { timed: false }],
  ['there is no faster rate', () => 3, { fastRate: null }],
])('it stays at 72 Hz where %s', (_, fullMs, options) => {
  expect(play(fullMs, options)).toMatchObject([FIRST]);
});

test('a rise that the timers promised and the display refuses is seldom tried again', () => {
  const states = play((_, { frameRate }) => (frameRate > 72 ? 12 : 6), { minutes: 60 });
  expect(states.every(({ leastFoveation }) => leastFoveation === 0)).toBe(true);
  expect(states.filter(({ frameRate }) => frameRate === 90).length).toBeLessThanOrEqual(4);
  expect(states.at(-1)).toMatchObject(FIRST);
});

test('a pinned tier gives up only the faster rate', () => {
  const states = play((seconds) => (seconds < 60 ? 6 : 40), { pinned: true });
  expect(states).toMatchObject([FIRST, { ...FIRST, frameRate: 90 }, FIRST]);
});
