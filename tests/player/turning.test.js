import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { Turning } from '../../scripts/features/player/input/turning';
import { inputAttributes } from '../../scripts/features/player/input-attributes';
import { createPreferences } from '../../scripts/features/player/sim/preferences';

function turnFor(seconds, rate, pushAt, choices) {
  const turning = new Turning(settingsFrom(inputAttributes), { ...createPreferences(), ...choices });
  let degrees = 0;
  for (let frame = 0; frame < seconds * rate; frame++) {
    turning.push = pushAt(frame);
    degrees += turning.take(1 / rate);
  }
  return degrees;
}

test.each([30, 72, 90, 120])('a held stick turns as far at %i frames a second', (rate) => {
  expect(turnFor(10, rate, () => 1)).toBe(34 * 30);
  expect(turnFor(2, rate, () => -1, { turning: 'smooth' })).toBeCloseTo(-180);
});

test('a stick that wavers at the threshold snaps no faster than one that is held', () => {
  expect(turnFor(1, 90, (frame) => (frame % 2 ? 0.45 : 0.55))).toBe(turnFor(1, 90, () => 1));
});
