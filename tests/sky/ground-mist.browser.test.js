import { expect, test } from 'vitest';
import { atStation } from '../bench/stations.js';
import { openGame } from '../support/game.js';

const [WIDTH, HEIGHT] = [240, 135];

/** The mean of a box whose sides are shares of the picture. */
function brightness({ pixel }, [left, top, right, bottom]) {
  const values = [];
  for (let y = Math.round(top * HEIGHT); y < bottom * HEIGHT; y++) {
    for (let x = Math.round(left * WIDTH); x < right * WIDTH; x++) values.push(...pixel(x, y));
  }
  return values.reduce((sum, value) => sum + value) / values.length;
}

test('at night, mist pales the far end of the lake, and leaves the near shore and the sky as they are', async () => {
  const game = await openGame({ ...atStation('night', { quality: 'low' }), pictures: true, size: [WIDTH, HEIGHT] });
  try {
    const misty = await game.picture();
    await game.page.evaluate("script('skyController').groundMist = 0");
    await game.frames(2);
    const clear = await game.picture();
    const paling = (box) => brightness(misty, box) - brightness(clear, box);
    expect(paling([0.48, 0.47, 0.6, 0.53])).toBeGreaterThan(12);
    expect(Math.abs(paling([0.75, 0.88, 1, 1]))).toBeLessThan(3);
    expect(Math.abs(paling([0.4, 0, 0.65, 0.2]))).toBeLessThan(1);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
