import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/core/math/random';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { describeFrames, FrameRecord } from '../../scripts/features/benchmark/sim/frame-record';
import { Adaptation } from '../../scripts/features/quality/sim/adaptation';
import { LOWEST_LEVEL, qualityAt } from '../../scripts/features/quality/sim/quality-levels';

/** Plays on a display that shows each frame at its next refresh. Returns every change of level, with its time. */
function play(costMs, { minutes = 60, rate = 90, highest = 2 } = {}) {
  const adaptation = new Adaptation(highest);
  const random = seededRandom(1);
  const periodMs = 1000 / rate;
  const changes = [{ seconds: 0, level: highest }];
  for (let ms = 0; ms < minutes * 60_000; ) {
    const frameMs = Math.ceil((costMs(adaptation.level, ms / 1000) * (0.95 + 0.1 * random())) / periodMs) * periodMs;
    adaptation.frame(frameMs, periodMs);
    ms += frameMs;
    if (adaptation.level !== changes.at(-1).level) changes.push({ seconds: ms / 1000, level: adaptation.level });
  }
  return changes;
}
const levelAt = (changes, seconds) => changes.findLast((change) => change.seconds <= seconds).level;

test('a device that keeps up is left alone, through hiccups and sleeps', () => {
  expect(play((_, seconds) => (seconds % 20 < 0.01 ? 400 : seconds % 601 < 0.01 ? 60_000 : 8))).toHaveLength(1);
});

test.each([5, 7, 9, 11, 13])(
  'a device that needs %i ms at low soon keeps up, in small steps, and does not hunt',
  (lowMs) => {
    const costMs = (level) => lowMs * 1.6 ** level;
    const changes = play(costMs);
    expect(costMs(levelAt(changes, 3600))).toBeLessThan(11.1);
    expect(costMs(levelAt(changes, 3600) + 0.5)).toBeGreaterThan(10.5);
    const steps = changes.slice(1).map(({ level }, index) => level - changes[index].level);
    expect(Math.max(...steps.map(Math.abs))).toBeLessThan(0.07);
    expect(steps.filter((step, index) => step > 0 && steps[index - 1] < 0).length).toBeLessThanOrEqual(5);
    expect(changes.find(({ level }) => costMs(level) < 11.1).seconds).toBeLessThan(45);
  },
);

test('quality comes back after a heavy spell, but never above the device’s tier', () => {
  const changes = play((level, seconds) => (seconds < 60 ? 11 : 4) * 1.6 ** level, { highest: 1, minutes: 10 });
  expect([levelAt(changes, 60) < 0, levelAt(changes, 600)]).toEqual([true, 1]);
});

test('a screen that is held to 30 frames a second gets its picture back', () => {
  const changes = play(() => 25, { rate: 60, minutes: 10 });
  expect([levelAt(changes, 180), changes.at(-1).seconds < 180]).toEqual([2, true]);
});

test('whole levels are the tiers, and all that glides rises steadily between them', () => {
  expect([0, 1, 2].map(qualityAt)).toEqual(Object.values(QUALITY_TIERS));
  for (let level = LOWEST_LEVEL; level < 2; level += 1 / 16) {
    for (const name of ['plantDetail', 'plantReach', 'landDetail', 'grassDensity', 'raindrops']) {
      const ratio = qualityAt(level + 1 / 16)[name] / qualityAt(level)[name];
      expect(ratio >= 1 && ratio < 1.12, `${name} at ${level}`).toBe(true);
    }
  }
});

test('the benchmark counts each refresh that had no new frame', () => {
  const record = new FrameRecord(200);
  for (const ms of [...Array(98).fill(11.2), 22.1, 44.6]) record.add(ms, 2);
  expect(describeFrames(record.summary(1000 / 90))).toBe(
    '4 missed of 104, frame 11.2 / 44.6 / 44.6 ms, CPU 2.0 / 2.0 ms',
  );
});

test('the benchmark adds the GPU’s time, from the frames that have one', () => {
  const record = new FrameRecord(200);
  for (const gpuMs of [NaN, NaN, NaN, NaN, 10, 6, 7]) record.add(11.1, 2, gpuMs);
  expect(describeFrames(record.summary(1000 / 90))).toMatch(/CPU 2.0 \/ 2.0 ms, GPU 7.0 \/ 10.0 ms$/);
});
