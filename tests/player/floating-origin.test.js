import { expect, test } from 'vitest';
import { ORIGIN_STEP_METRES } from '../../scripts/core/view-state';
import { followOrigin } from '../../scripts/features/player/sim/floating-origin';

test('the origin keeps near the player in whole steps, and pacing about moves it at most once', () => {
  for (let middle = -1e6; middle < 1e6; middle += 9973) {
    const origins = [followOrigin(0, middle)];
    for (let pace = 0; pace < 10; pace++) origins.push(followOrigin(origins.at(-1), middle + (pace % 2 ? 30 : -30)));
    expect(origins.filter((origin, i) => i > 0 && origin !== origins[i - 1]).length).toBeLessThan(2);
    expect(Math.abs(origins.at(-1) % ORIGIN_STEP_METRES)).toBe(0);
    expect(Math.abs(origins.at(-1) - middle)).toBeLessThan(ORIGIN_STEP_METRES);
  }
});
