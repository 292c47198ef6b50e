import { afterAll, beforeAll, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { meanColour } from '../support/pictures.js';

const WOOD = { x: 72, y: 0, z: 22 };
const SUNWARD = 75;
let game;

beforeAll(async () => {
  const query = {
    at: '72,22',
    heading: SUNWARD,
    weather: 'sunny',
    season: 'autumn',
    lat: -36.85,
    lon: 174.76,
    hud: 0,
  };
  game = await openGame({
    query,
    date: '2026-12-21T08:40:00+13:00',
    pictures: true,
    headset: true,
    framesPerSecond: 12,
    size: [320, 160],
  });
  await game.page.evaluate(() => void Object.assign(script('skyController'), { cloudShade: 0 }));
  await game.frames(8);
});
afterAll(() => game.close());

/** A picture of one shader's draw on black. The rest still hide what is behind them. */
async function pictureOf(shader) {
  await game.page.evaluate((name) => {
    forest.app.root.findComponent('camera').clearColor.set(0, 0, 0, 1);
    for (const { material } of forest.app.scene.layers.getLayerByName('World').meshInstances) {
      const shown = material.shaderDesc?.uniqueName === name;
      Object.assign(material, { redWrite: shown, greenWrite: shown, blueWrite: shown });
    }
  }, shader);
  return game.picture();
}

async function standAt(place, headingDegrees) {
  await game.page.evaluate((to) => void Object.assign(stage.requests, { placement: to }), { ...place, headingDegrees });
  await game.frames(16);
}

const glow = (picture, within) => meanColour(picture, within)[0];

test('shafts are brightest towards the sun, and hold still when the shadow map is redrawn', async () => {
  const towards = await pictureOf('sunbeam');
  expect(glow(towards)).toBeGreaterThan(2);
  // This leaves the shadow map drawn round another place, as a walk does.
  for (const north of [6.5, 2.8, 0]) await standAt({ ...WOOD, x: WOOD.x + north }, SUNWARD);
  const later = await pictureOf('sunbeam');
  const changed = later.data.filter((value, at) => Math.abs(value - towards.data[at]) > 8).length;
  expect(changed / later.data.length).toBeLessThan(0.03);
  await standAt(WOOD, SUNWARD + 180);
  expect(glow(await pictureOf('sunbeam'))).toBeLessThan(0.6 * glow(towards));
});

test('leaves and dust are in the wood, until their amounts are 0', async () => {
  await standAt(WOOD, SUNWARD);
  const lit = ({ data }) => data.filter((value, at) => at % 4 === 0 && value > 20).length;
  expect(lit(await pictureOf('mote'))).toBeGreaterThan(10);
  await game.page.evaluate(() => void Object.assign(script('motes'), { dust: 0, leaves: 0 }));
  await game.seconds(9);
  expect(lit(await pictureOf('mote'))).toBe(0);
});

test('both eyes see the shafts alike', async () => {
  await game.enterVr();
  await standAt(WOOD, SUNWARD);
  const both = await pictureOf('sunbeam');
  const [left, right] = [0, 1].map((eye) => glow(both, (x) => Math.floor((2 * x) / both.width) === eye));
  expect(left).toBeGreaterThan(1);
  expect(right / left).toSatisfy((ratio) => ratio > 0.75 && ratio < 1.33);
});

test('shafts go under cloud', async () => {
  await game.page.evaluate(() => {
    Object.assign(script('weatherDriver'), { requestSeconds: 0.1 });
    script('weatherDriver').hold('cloudy');
  });
  await game.seconds(2);
  expect(glow(await pictureOf('sunbeam'))).toBeLessThan(0.3);
  expect(game.errors).toEqual([]);
});
