import { expect, test } from 'vitest';
import { atStation } from '../bench/stations.js';
import { openGame } from '../support/game.js';

/** The pixels that are much brighter than those a little above and below them, as the crest of a ring is. */
function crestsIn({ width, height, pixel }) {
  const crests = new Set();
  for (let y = 2; y < height - 2; y++) {
    for (let x = 0; x < width; x++) {
      if (pixel(x, y)[1] > Math.max(pixel(x, y - 2)[1], pixel(x, y + 2)[1]) + 10) crests.add(y * width + x);
    }
  }
  return crests;
}

test('rain makes rings that show from straight above, and in new places a moment later', async () => {
  const view = { quality: 'low', at: '0,3', pitch: -80, hud: 0 };
  const game = await openGame({ ...atStation('storm', view), size: [320, 240] });
  try {
    await game.page.evaluate(() => {
      script('weatherDriver').enabled = false;
      script('precipitation').enabled = false;
      stage.weather.lightning.flash = 0;
      // The bed's grit would count as crests.
      script('waterSurface').clarity = 0.05;
    });
    await game.frames(2);
    const first = crestsIn(await game.picture());
    // After ten seconds every layer of rings is at the same point of its cycle again.
    await game.seconds(10);
    const later = crestsIn(await game.picture());
    await game.page.evaluate('stage.weather.rain = 0');
    const dry = crestsIn(await game.picture());

    // Streaks left hanging by the script that was switched off would count here.
    expect(dry.size).toBeLessThan(150);
    expect(Math.min(first.size, later.size)).toBeGreaterThan(100 + 3 * dry.size);
    expect([...first].filter((at) => later.has(at)).length).toBeLessThan(0.3 * first.size);
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
