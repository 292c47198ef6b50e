import { expect, test } from 'vitest';
import { wrap } from '../../scripts/core/math/scalar';
import { STONE_WAKE_METRES, STONE_WAKE_TEXELS, StoneWakes } from '../../scripts/features/water/sim/stone-wakes';
import { groundWith, rock } from '../player/support.js';

const river = (solids, speed) =>
  groundWith({ solids, waterAt: () => ({ surface: 10, depth: 0.5, flow: { x: 0, z: speed } }) });
const texel = (metres) => Math.floor(wrap(metres / STONE_WAKE_METRES, 1) * STONE_WAKE_TEXELS);
const foamAt = ({ texels }, x, z) => texels[texel(z) * STONE_WAKE_TEXELS + texel(x)];

test.each([0, -1e6 - 0.5])('a stone at %f has a collar of foam, and a wake downstream only', (at) => {
  const wakes = new StoneWakes();
  wakes.paint(river([rock(at, at, 0.5, 10.3)], 1.5), at + 9, at - 9);
  expect(foamAt(wakes, at, at - 0.55)).toBeGreaterThan(150);
  expect(foamAt(wakes, at, at + 2)).toBeGreaterThan(50);
  expect([foamAt(wakes, at, at - 2), foamAt(wakes, at + 2, at), foamAt(wakes, at, at + 8)]).toEqual([0, 0, 0]);
});

test('there is none in still water or over a deep stone, and a blank map is not sent twice', () => {
  const wakes = new StoneWakes();
  expect(wakes.paint(river([rock(0, 0, 0.5, 10.3)], 0), 0, 0)).toBe(false);
  expect(wakes.paint(river([rock(0, 0, 0.5, 9.5)], 2), 0, 0)).toBe(false);
  const ground = river([rock(0, 0, 0.5, 10.3)], 2);
  expect([0, 200, 400].map((x) => wakes.paint(ground, x, 0))).toEqual([true, true, false]);
  expect(wakes.texels.some(Boolean)).toBe(false);
});

test('a wake that runs off the map does not come round on its other side', () => {
  const wakes = new StoneWakes();
  wakes.paint(river([rock(0, 31, 1, 11)], 4), 0, 0);
  expect(foamAt(wakes, 0, 31.5)).toBeGreaterThan(0);
  expect(foamAt(wakes, 0, -30)).toBe(0);
});
