import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';

const scripts = (written) => ({ components: { script: { scripts: written } } });
const FLAT = {
  hills: { height: 0 },
  streams: { depth: 0 },
  mountains: { height: 0, foothillHeight: 0, valleyDepth: 0 },
};
const SMALL = { biome: 'any', clustering: 0, variants: 1, size: [1, 1.5] };
const ferns = Array.from({ length: 60 }, (_, at) => ({
  ...SMALL,
  name: `fern ${at}`,
  form: 'fern',
  density: 0.002,
  colours: [at < 40 ? '#808080' : '#ff0000'],
}));
const bush = { ...SMALL, name: 'bush', form: 'shrub', drawing: 'hybrid', meshReach: 2, colours: ['#0000ff'] };
/** Only the plateau is high enough for the second. */
const regions = [
  { name: 'plain', likes: { heights: [-200, 4] } },
  { name: 'plateau', likes: { heights: [4, 100] }, plants: [{ name: 'bush' }] },
];
const scene = {
  extends: 'minimal',
  entities: {
    land: scripts({
      chunkStreamer: { attributes: { ...FLAT, edits: [{ kind: 'level', x: 600, z: 0, radius: 60, height: 8 }] } },
      vegetation: { attributes: { season: 'summer', plants: [...ferns, bush], regions } },
    }),
  },
};

function pixelsOf({ data }, channel) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    const others = [0, 1, 2].filter((other) => other !== channel).map((other) => data[at + other]);
    if (data[at + channel] > 2 * Math.max(...others) + 20) count++;
  }
  return count;
}

test('a region’s plants come as it is reached and go as it is left, outlive a lost context, and sixty others are none the worse', async () => {
  const query = { at: '0,0', heading: 0, pitch: -25, quality: 'low' };
  const game = await openGame({ scene, query, size: [200, 120] });
  onTestFinished(game.close);
  const holdsBush = () => game.page.evaluate(() => Boolean(stage.chunks.library.plants[60]));
  async function visit(x) {
    await game.page.evaluate(
      (place) => {
        stage.requests.placement = place;
      },
      { x, z: 0, headingDegrees: 0, pitchDegrees: -25 },
    );
    await game.frames(3);
    await game.until(() => stage.chunks.progress === 1 && !script('vegetation').regrowing);
    await game.frames(30);
    return game.picture();
  }

  expect(await game.page.evaluate(() => [0, 600].map((x) => forest.regionAt(x, 0)))).toEqual(['plain', 'plateau']);
  const first = await game.picture();
  const linked = await game.page.evaluate(() => forest.app.graphicsDevice.shaders.length);
  expect([pixelsOf(first, 0) > 50, await holdsBush()]).toEqual([true, false]);

  const blue = pixelsOf(await visit(600), 2);
  expect(blue).toBeGreaterThan(50);
  // The bush's leaves and pictures needed larger textures, into which the ferns' were copied.
  expect(pixelsOf(await visit(0), 0) / pixelsOf(first, 0)).toBeCloseTo(1, 1);
  expect(await holdsBush()).toBe(false);
  expect(await game.page.evaluate(() => forest.app.graphicsDevice.shaders.length)).toBe(linked);

  await visit(600);
  await game.page.evaluate(async () => {
    const device = forest.app.graphicsDevice;
    const loser = device.gl.getExtension('WEBGL_lose_context');
    const next = (event) => new Promise((resolve) => device.once(event, () => setTimeout(resolve)));
    loser.loseContext();
    await next('devicelost');
    loser.restoreContext();
    await next('devicerestored');
  });
  expect(pixelsOf(await visit(600), 2) / blue).toBeCloseTo(1, 1);
  expect(game.errors).toEqual([]);
});
