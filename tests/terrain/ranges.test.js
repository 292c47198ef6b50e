import { describe, expect, test } from 'vitest';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { FAR_OUT, recipeOf } from './support.js';

const [SIDE, STEP] = [56, 160];

describe.each([
  [42, { x: 0, z: 0 }],
  [7, FAR_OUT],
  [90210, { x: -20_400, z: 8800 }],
])('the ranges of seed %i', (seed, around) => {
  const { heightAt } = createRelief(recipeOf('highlands', { seed }).land);
  const spots = Array.from({ length: SIDE ** 2 }, (_, at) => {
    const [x, z] = [around.x + STEP * ((at % SIDE) - SIDE / 2), around.z + STEP * (Math.floor(at / SIDE) - SIDE / 2)];
    return { x, z, y: heightAt(x, z, 64) };
  });
  const summit = spots.reduce((highest, spot) => (spot.y > highest.y ? spot : highest));

  test('stand 600 to 1,300 m above their valleys, with room to walk between them', () => {
    const heights = spots.map(({ y }) => y).sort((a, b) => a - b);
    const valley = heights[Math.floor(heights.length / 10)];
    expect(summit.y - valley).toBeGreaterThan(600);
    expect(summit.y - valley).toBeLessThan(1300);
    expect(heights[Math.floor(heights.length / 4)] - valley).toBeLessThan(160);
  });

  test('look from afar as they are underfoot, to an eighth of the grain', () => {
    const errors = spots.filter((_, at) => at % 13 === 0).map(({ x, z, y }) => Math.abs(heightAt(x, z) - y));
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(64 / 8);
  });

  test('have a way down from the highest summit that is never steeper than 40°', () => {
    const stride = 4;
    const seen = new Set(['0,0']);
    const open = [{ across: 0, up: 0, y: heightAt(summit.x, summit.z) }];
    let here = open[0];
    // Always on from the lowest spot yet reached.
    while (open.length > 0 && seen.size < 60_000 && here.y > summit.y - 600) {
      here = open.pop();
      for (const [north, east] of [-1, 0, 1].flatMap((north) => [-1, 0, 1].map((east) => [north, east]))) {
        const [across, up] = [here.across + north, here.up + east];
        if (seen.has(`${across},${up}`)) continue;
        const y = heightAt(summit.x + stride * across, summit.z + stride * up);
        if (Math.abs(y - here.y) > 0.84 * stride * Math.hypot(north, east)) continue;
        seen.add(`${across},${up}`);
        open.splice(open.findLastIndex((other) => other.y > y) + 1, 0, { across, up, y });
      }
    }
    expect(summit.y - here.y).toBeGreaterThanOrEqual(600);
  });
});
