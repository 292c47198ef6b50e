import { expect, test } from 'vitest';
import { hasMesa } from '../support/find-browser.js';
import { openGame } from '../support/game.js';
import { blockDifferences } from '../support/pictures.js';

const TEN_HOURS = 36_000;

async function pictureOn(mesa, query) {
  const game = await openGame({
    mesa,
    pictures: true,
    size: [320, 180],
    query: { weather: 'sunny', hud: 0, ...query },
  });
  try {
    const bits = await game.page.evaluate((seconds) => {
      const { gl } = forest.app.graphicsDevice;
      // Loading takes a different number of frames each time, and these two go by it.
      stage.seconds = seconds;
      script('windDriver').strength = 0;
      clock.frameMs = 0;
      return gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.MEDIUM_FLOAT).precision;
    }, TEN_HOURS);
    // Enough for the shore's reflection to be drawn again.
    await game.frames(10);
    const picture = await game.picture();
    expect(game.errors).toEqual([]);
    return { ...picture, bits };
  } finally {
    await game.close();
  }
}

/** How much neighbouring pixels differ. Coarse texture coordinates lower it, and noisy light raises it. */
const grainOf = ({ data }) => data.reduce((sum, value, at) => sum + (at < 4 ? 0 : Math.abs(value - data[at - 4])), 0);

test.skipIf(!hasMesa()).each([
  ['dusk over a lake', { at: '24,10', heading: 230, pitch: 8, time: '2026-12-21T20:35+13:00' }],
  ['a moonless night', { at: '0,0', heading: 90, pitch: 15, time: '2027-01-08T01:00+13:00' }],
  ['a shore 1,000 km out', { at: '1000100,-999824', heading: 0, pitch: -15 }],
])('after ten hours, %s looks the same in half precision as in full', async (_view, query) => {
  const half = await pictureOn(true, query);
  const full = await pictureOn(false, query);
  const differences = blockDifferences(half, full, 10);
  expect(half.bits).toBe(10);
  expect(differences[differences.length >> 1]).toBeLessThan(1.5);
  expect(differences[Math.floor(0.97 * differences.length)]).toBeLessThan(7);
  expect(grainOf(half) / grainOf(full)).toSatisfy((share) => share > 0.85 && share < 1.15);
});
