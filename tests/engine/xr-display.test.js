import { expect, test } from 'vitest';
import { chooseFrameRate } from '../../scripts/engine/xr/xr-display';

test.each([
  [[72, 80, 90, 120], 90, 90],
  [[60, 72], 90, 72],
  [[120, 90], 72, 90],
  [[72, 90.0001], 90, 90.0001],
])('of %j, wanting %i gets %f', (offered, wanted, chosen) => {
  expect(chooseFrameRate(offered, wanted)).toBe(chosen);
});
