import { expect, onTestFinished, test } from 'vitest';
import { LAYER_TINT } from '../../scripts/engine/overdraw-view';
import { atStation } from '../bench/stations.js';
import { openGame } from '../support/game.js';
import { blockDifferences, meanColour } from '../support/pictures.js';

async function open(options) {
  const game = await openGame({ size: [240, 140], ...options, query: { hud: 0, quality: 'low', ...options.query } });
  onTestFinished(() => game.close());
  return game;
}

const MOONLESS = { time: '2027-01-08T01:00+13:00', heading: 90 };

test('what glows keeps its colour at night, and rain is darker than a clear sky', async () => {
  const render = { type: 'cone', colour: '#ff6a00', glow: 1 };
  const scene = { extends: 'forest', entities: { cone: { position: [0, 0, 2], components: { render } } } };
  const pictureIn = async (weather) =>
    (await open({ scene, pictures: true, query: { ...MOONLESS, at: '0,0', weather } })).picture();
  const [clear, rainy] = [await pictureIn('sunny'), await pictureIn('rainy')];

  const [red, green, blue] = clear.pixel(120, 75);
  expect([red > 230, Math.abs(green - 0x6a) < 25, blue < 25]).toEqual([true, true, true]);
  const [clearGreen, rainyGreen] = [clear, rainy].map(
    (picture) => meanColour(picture, (x) => Math.abs(x - 120) > 35)[1],
  );
  expect(rainyGreen).toBeLessThan(0.9 * clearGreen);
});

test('with no multisampling, leaves neither swell nor thin', async () => {
  const pictureWith = async (before) => {
    const game = await open({ ...atStation('lake', { pitch: 12 }), before, pictures: true, size: [400, 200] });
    return { ...(await game.picture()), samples: await game.page.evaluate('forest.app.graphicsDevice.samples') };
  };
  const smooth = await pictureWith();
  const plain = await pictureWith(() => {
    const { getParameter } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getParameter = function (name) {
      return name === this.MAX_SAMPLES ? 1 : getParameter.call(this, name);
    };
  });
  const skyIn = (picture) => meanColour(picture, (_, y) => y > 70 && y < 130)[2];
  expect([smooth.samples, plain.samples]).toEqual([4, 1]);
  expect(Math.abs(skyIn(plain) - skyIn(smooth))).toBeLessThan(1);
  expect(blockDifferences(plain, smooth, 20).at(-1)).toBeLessThan(8);
});

test('an overdraw view that the file asks for counts the plants, and leaves nothing behind', async () => {
  const attributes = { debugView: 'overdraw' };
  const scene = {
    extends: 'forest',
    entities: { land: { components: { script: { scripts: { chunkStreamer: { attributes } } } } } },
  };
  const game = await open({ ...atStation('forest'), scene });
  const layers = async () => {
    const { data } = await game.picture();
    const counts = Array.from(
      data.filter((_, at) => at % 4 === 0),
      (red) => Math.log(red / 255) / Math.log(LAYER_TINT[0]),
    );
    return { least: Math.round(Math.min(...counts)), mean: counts.reduce((sum, count) => sum + count) / counts.length };
  };
  const wooded = await layers();
  await game.page.evaluate(() => script('vegetation').entity.destroy());
  const bare = await layers();
  expect([wooded.least, bare.least]).toEqual([1, 1]);
  expect(bare.mean).toBeLessThan(1.3);
  expect(wooded.mean).toBeGreaterThan(bare.mean + 1.5);

  await game.page.evaluate(() => Object.assign(script('chunkStreamer'), { debugView: 'none' }) && undefined);
  const [red, , blue] = (await game.picture()).pixel(120, 2);
  expect(blue).toBeGreaterThan(red);
  expect(game.errors).toEqual([]);
});
