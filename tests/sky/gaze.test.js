import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { Daylight, daylightAttributes } from '../../scripts/features/sky/sim/daylight';
import { meterGaze, OPEN_GAZE } from '../../scripts/features/sky/sim/gaze';
import { createSkyState } from '../../scripts/features/sky/sim/sky-state';
import { createWeatherState } from '../../scripts/features/weather/sim';

const [EAST, WEST] = [1, -1].map((x) => ({ x, y: 0, z: 0 }));
const LOW_IN_THE_WEST = { x: -0.99, y: 0.14, z: 0 };
const PLAIN = { heightAt: () => 0, canopyAt: () => 0 };

function lightFacing(forward, ground) {
  const gaze = { ...OPEN_GAZE };
  meterGaze({ view: { eye: { x: 0, y: 1.6, z: 0 }, forward }, ground: { ...PLAIN, ...ground } }, LOW_IN_THE_WEST, gaze);
  const sky = createSkyState();
  Object.assign(sky.sun.direction, LOW_IN_THE_WEST);
  const daylight = new Daylight();
  daylight.update(settingsFrom(daylightAttributes), sky, createWeatherState(), gaze);
  return daylight;
}

test('at the edge of a wood, the eye opens to look in and closes to look out', () => {
  const [inwards, outwards] = [1, -1].map((z) =>
    lightFacing({ x: 0, y: 0, z }, { canopyAt: (_, z) => (z > 1 ? 1 : 0) }),
  );
  expect(inwards.exposure).toBeGreaterThan(1.1 * outwards.exposure);
});

test('the eye closes against the sun', () => {
  expect(lightFacing(WEST).exposure).toBeLessThan(lightFacing(EAST).exposure);
});

test('a hill that hides the sun opens the eye and puts out the glow in the air, and one opposite does neither', () => {
  const [behind, open, opposite] = [-1, 0, 1].map((side) =>
    lightFacing(EAST, { heightAt: (x) => (side * x > 40 ? 50 : 0) }),
  );
  expect(behind.exposure).toBeGreaterThan(1.1 * open.exposure);
  expect(behind.sunHaze).toBeLessThan(0.2 * open.sunHaze);
  expect([opposite.exposure, opposite.sunHaze]).toEqual([open.exposure, open.sunHaze]);
});
