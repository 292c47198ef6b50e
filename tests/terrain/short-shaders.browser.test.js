import { afterAll, beforeAll, expect, test } from 'vitest';
import { GROUND } from '../../scripts/features/terrain/sim/ground-shading';
import { atStation } from '../bench/stations.js';
import { openGame } from '../support/game.js';

const { HAS_TURF, HAS_SHORE, HAS_ROCK, HAS_SNOW } = GROUND;
let game;

beforeAll(async () => {
  game = await openGame({ ...atStation('lake', { quality: 'low', hud: 0 }), size: [320, 180] });
  await game.page.evaluate(
    (everything) => {
      // The clouds and the reflection panorama are redrawn a slice at a time, and would differ between two pictures.
      for (const name of ['skyController', 'waterSurface', 'weatherDriver']) script(name).enabled = false;
      window.draws = forest.app.scene.layers.getLayerByName('World').meshInstances;
      const { land } = script('chunkStreamer');
      const { needsOf } = land;
      // Every material, and what the distance asks for.
      land.needsOf = (...patch) => needsOf.apply(land, patch) | (window.whole ? everything : 0);
    },
    HAS_TURF | HAS_SHORE | HAS_ROCK | HAS_SNOW,
  );
});
afterAll(() => game?.close());

function shadeIsSettled() {
  const { shadedRevision, slicesOwed } = script('chunkStreamer').land;
  return shadedRevision === stage.chunks.groundRevision && slicesOwed <= 0;
}

/** A picture, and the number of draws in it that used a shader with the rock and the snow left out. */
async function pictureWith(shortShaders) {
  await game.page.evaluate((short) => {
    // Too little snow to see is enough to need its code everywhere.
    stage.weather.snowCover = short ? 0 : 1e-9;
    window.whole = !short;
    script('chunkStreamer').land.culler.forget();
  }, shortShaders);
  const picture = await game.picture();
  const shortDraws = await game.page.evaluate(
    () =>
      draws.filter(({ visible, material }) => {
        const isBarePlant = material.shaderDesc?.uniqueName === 'plant' && !material.getDefine('SNOWY');
        const isShortLand = material.shaderDesc?.uniqueName === 'land' && !material.getDefine('HAS_ROCK');
        return visible && (isBarePlant || isShortLand);
      }).length,
  );
  return { ...picture, shortDraws };
}

test.each([
  ['a shore', { x: 0, z: 0, headingDegrees: 90 }],
  ['a grove', { x: 62, z: 22, headingDegrees: 0 }],
  ['a steep bank', { x: 70, z: -35, headingDegrees: 300 }],
  ['the treeline', { x: 98, z: -62, headingDegrees: 300 }],
  ['the snowline', { x: 110, z: -80, headingDegrees: 130 }],
])('at %s, the short shaders draw what the whole ones would', async (_place, placement) => {
  await game.page.evaluate((to) => {
    clock.frameMs = 1000 / 60;
    stage.weather.snowCover = 0;
    window.whole = false;
    stage.requests.placement = to;
  }, placement);
  await game.seconds(1);
  await game.until(() => stage.chunks.progress === 1, undefined, 600);
  await game.seconds(1);
  await game.page.evaluate('clock.frameMs = 0');
  await game.frames(20);
  // The long shadows of new tiles come late, a slice at a time, and one could fall between the pictures.
  await game.until(shadeIsSettled, undefined, 600);

  const short = await pictureWith(true);
  const whole = await pictureWith(false);
  expect(short.shortDraws).toBeGreaterThan(0);
  expect(whole.shortDraws).toBe(0);
  const changed = short.data.filter((value, at) => Math.abs(value - whole.data[at]) > 8);
  expect(changed.length / short.data.length).toBeLessThan(0.0005);
  expect(game.errors).toEqual([]);
});
