import { afterAll, beforeAll, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { openGame } from '../support/game.js';
import { highestWithin } from './highest-within.js';

const [WIDTH, HEIGHT] = [160, 90];
const land = {
  reach: 6000,
  ranges: { height: 1200 },
  levels: { water: 0, shore: 1, subalpine: 4e3, treeline: 4e3, alpine: 4e3, snow: 4e3 },
};
const { heightAt } = createRelief(settingsFrom(landAttributes, land));
const surfaceAt = (x, z) => Math.max(heightAt(x, z, 32), 0);
const summit = highestWithin(surfaceAt, 1800);
const scripts = (scripts) => ({ components: { script: { scripts } } });
const scene = {
  version: 1,
  entities: {
    player: scripts({ cameraRig: {} }),
    camera: { parent: 'player', components: { camera: { farClip: 2000 } } },
    land: scripts({ chunkStreamer: { attributes: land } }),
    sky: scripts({
      weatherDriver: { attributes: { automatic: false, requestSeconds: 0.1 } },
      skyController: { attributes: { hazeDistance: 20000, fixedHour: 17.2, date: '2026-03-21', place: [45, 0] } },
      valleyCloud: { attributes: { height: summit.y - 250, mornings: 0 } },
    }),
  },
};

let game;
beforeAll(async () => {
  const query = { quality: 'low', at: `${summit.x},${summit.z}` };
  game = await openGame({ scene, query, pictures: true, size: [WIDTH, HEIGHT] });
});
afterAll(() => game?.close());

test('the camera sees as far as the land reaches', async () => {
  expect(await game.page.evaluate("forest.app.root.findComponent('camera').farClip")).toBeGreaterThan(land.reach);
});

test('the map of the ranges’ shade agrees with rays traced to the sun', async () => {
  const spots = Array.from({ length: 300 }, (_, at) => {
    const range = 170 * Math.sqrt(at);
    return { x: summit.x + range * Math.cos(2.4 * at), z: summit.z + range * Math.sin(2.4 * at) };
  });
  await game.page.evaluate(() => script('chunkStreamer').land.far.shade.redrawAll());
  await game.picture();
  const { sun, tops } = await game.page.evaluate((spots) => {
    const { gl } = forest.app.graphicsDevice;
    const { target, texture, graphics } = script('chunkStreamer').land.far.shade;
    const [u, v, scale] = graphics.frame.uRangeShadePlace;
    const { origin } = stage.view;
    const texel = (place) => Math.floor((place - Math.floor(place)) * texture.width);
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, target.impl._glFrameBuffer);
    const read = new Float32Array(4);
    const tops = spots.map(({ x, z }) => {
      gl.readPixels(
        texel(u + (x - origin.x) * scale),
        texel(v + (z - origin.z) * scale),
        1,
        1,
        gl.RGBA,
        gl.FLOAT,
        read,
      );
      return read[0];
    });
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    return { sun: stage.sky.sun.direction, tops };
  }, spots);

  const verdicts = spots.map(({ x, z }, at) => {
    const y = surfaceAt(x, z);
    let blocked = -Infinity;
    for (
      let gone = 100;
      Math.hypot(x + sun.x * gone - summit.x, z + sun.z * gone - summit.z) < land.reach;
      gone += 50
    ) {
      blocked = Math.max(blocked, surfaceAt(x + sun.x * gone, z + sun.z * gone) - y - sun.y * gone);
    }
    return { blocked, shaded: tops[at] > y };
  });
  const [deep, clear] = [
    verdicts.filter(({ blocked }) => blocked > 80),
    verdicts.filter(({ blocked }) => blocked < -20),
  ];
  expect(Math.min(deep.length, clear.length)).toBeGreaterThan(20);
  expect(deep.filter(({ shaded }) => !shaded).length).toBeLessThan(0.05 * deep.length);
  expect(clear.filter(({ shaded }) => shaded).length).toBeLessThan(0.05 * clear.length);
});

test('from the summit, fog whitens the valleys and leaves the sky as it was', async () => {
  await game.page.evaluate(() => void Object.assign(stage.requests.boom, { active: true, up: 100, back: 0 }));
  await game.frames(10);
  const fine = await game.picture();
  await game.page.evaluate("script('weatherDriver').hold('foggy')");
  await game.frames(20);
  const foggy = await game.picture();
  const paled = (row) =>
    Array.from({ length: WIDTH }).filter((_, x) => foggy.pixel(x, row)[2] > fine.pixel(x, row)[2] + 25).length / WIDTH;
  expect(paled(63)).toBeGreaterThan(0.3);
  expect(paled(10)).toBeLessThan(0.05);
  expect(game.errors).toEqual([]);
});
