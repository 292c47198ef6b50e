import { expect, test } from 'vitest';
import { FLOOR_SIZE, PLAIN_FLOOR, paintFloor } from '../../scripts/features/terrain/sim/floor-tile';

const GRASS = 3;
const levels = paintFloor();
const channelOf = (pixels, channel) =>
  Array.from({ length: pixels.length / 4 }, (_, at) => pixels[4 * at + channel] / 255);
const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** How much texels differ from those `stride` further on. */
const roughnessOf = (values, stride) =>
  meanOf(values.map((value, at) => Math.abs(value - values[(at + stride) % values.length])));

test('the floor has every mip level, and none is brighter than another, so no ring shows round the player', () => {
  expect(levels.at(-1)).toHaveLength(4);
  for (const [level, pixels] of levels.entries()) {
    expect(pixels).toHaveLength(4 * (FLOOR_SIZE >> level) ** 2);
    for (const channel of [0, 1, 2, 3])
      expect(Math.abs(meanOf(channelOf(pixels, channel)) - PLAIN_FLOOR)).toBeLessThan(0.01);
  }
});

test('grass keeps its grain with distance', () => {
  const near = roughnessOf(channelOf(levels[0], GRASS), 1);
  for (const pixels of levels.slice(1, 6)) expect(roughnessOf(channelOf(pixels, GRASS), 1)).toBeGreaterThan(near);
});

test('grass stands upright in the tile', () => {
  const grass = channelOf(levels[0], GRASS);
  expect(roughnessOf(grass, 1)).toBeGreaterThan(1.5 * roughnessOf(grass, FLOOR_SIZE));
});

test('each mip level is a picture of the one before, so tufts stay put as the player walks up to them', () => {
  const [fine, coarse] = [1, 2].map((level) => channelOf(levels[level], GRASS));
  const side = FLOOR_SIZE >> 2;
  const agree = coarse.filter((value, at) => {
    const under = fine[4 * side * Math.floor(at / side) + 2 * (at % side)];
    return value > PLAIN_FLOOR === under > PLAIN_FLOOR;
  });
  expect(agree.length / coarse.length).toBeGreaterThan(0.65);
});
