import { expect, test } from 'vitest';
import { FACE_SIZE, paintMountainFace } from '../../scripts/features/terrain/sim/mountain-face';

const pixels = paintMountainFace();
const channelAt = (channel, column, row) =>
  pixels[4 * ((row % FACE_SIZE) * FACE_SIZE + (column % FACE_SIZE)) + channel];
const mean = (valueAt) => Array.from({ length: FACE_SIZE }, (_, at) => valueAt(at)).reduce((a, b) => a + b) / FACE_SIZE;
const stepAcross = (column) => mean((row) => Math.abs(channelAt(3, column + 1, row) - channelAt(3, column, row)));
const stepUp = (row) => mean((column) => Math.abs(channelAt(3, column, row + 1) - channelAt(3, column, row)));

test('gullies run down a mountainside, and on over the edges of its tile', () => {
  const [across, up] = [mean(stepAcross), mean(stepUp)];
  expect(across).toBeGreaterThan(1.5 * up);
  expect(stepAcross(FACE_SIZE - 1)).toBeLessThan(1.5 * across);
  expect(stepUp(FACE_SIZE - 1)).toBeLessThan(1.5 * up);
});

test('every channel averages a half, so that a slope keeps its colour and its snow as the relief fades in', () => {
  for (const channel of [0, 1, 2, 3]) {
    expect(mean((row) => mean((column) => channelAt(channel, column, row))) / 255).toBeCloseTo(0.5, 1);
  }
});
