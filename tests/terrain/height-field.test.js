import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';

const land = (written) => createRelief(settingsFrom(landAttributes, written)).heightAt;

test.each([
  [0, 0, -1.5748],
  [8, 60, -1.055],
  [24, 0, -2.9382],
  [0, 20, -5.8461],
  [-125, -60, 46.0294],
  [110, -80, 25.1814],
  [70, -35.5, 3.5018],
  [1000, -2000, 2.4805],
])('with seed 42 the land at (%d, %d) is %d m high', (x, z, height) => {
  expect(Math.abs(land()(x, z) - height)).toBeLessThan(0.0001);
});

test('another seed gives another land', () => {
  expect(land({ seed: 7 })(0, 0)).not.toBeCloseTo(land()(0, 0), 1);
});

test('mountains leave a clearing around the origin', () => {
  const flat = land({ mountains: { height: 0, foothillHeight: 0, valleyDepth: 0 } });
  expect(land()(40, -40)).toBe(flat(40, -40));
  expect(land()(-125, -60)).toBeGreaterThan(flat(-125, -60) + 20);
});
