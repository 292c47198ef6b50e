import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { CloudField, cloudAttributes } from '../../scripts/features/sky/sim/cloud-field';

function coverOf(kind, overcast, starlight) {
  const field = new CloudField();
  field.advance(settingsFrom(cloudAttributes), { overcast, starlight }, 0, 0);
  return field[kind].cover;
}

test.each(['cumulus', 'smallClouds', 'wisps'])('a fine night has some %s, but less than the day', (kind) => {
  expect(coverOf(kind, 0, 1)).toBeGreaterThan(0);
  expect(coverOf(kind, 0, 1)).toBeLessThan(coverOf(kind, 0, 0));
});

test.each(['cumulus', 'smallClouds', 'flatClouds'])('night opens no gaps in the %s of an overcast sky', (kind) => {
  expect(coverOf(kind, 1, 1)).toBeCloseTo(coverOf(kind, 1, 0));
});
