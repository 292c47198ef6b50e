import { afterAll, beforeAll, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { openGame } from '../support/game.js';

const inlandWater = { riverWidth: 10 };
const ground = new StreamedGround(settingsFrom(landAttributes, { seed: 42, inlandWater }), {});
const scripts = (named) => ({ components: { script: { scripts: named } } });
const scene = {
  version: 1,
  extends: 'forest',
  entities: {
    plants: null,
    animals: null,
    trailhead: null,
    player: scripts({ playerController: { attributes: { eyeHeight: 5 } } }),
    // Nothing else in the world is red.
    land: scripts({
      chunkStreamer: { attributes: { inlandWater } },
      waterSurface: { attributes: { colour: '#ff0000', clarity: 0.05 } },
    }),
  },
};

/** A knee-deep glide, well above the forest's lake. */
function findGlide() {
  for (const { channel, profile } of ground.rivers.reachesNear(0, 0, 300)) {
    const isGlide = (level, at) =>
      level > ground.waterLevel + 1 &&
      level - profile.levels[at + 4] < 0.05 &&
      profile.levels[at - 4] - level < 0.05 &&
      profile.speeds[at] < 0.9 &&
      profile.depths[at] < 1 &&
      profile.halfWidths[at] > 2;
    const at = profile?.levels.findIndex(isGlide) ?? -1;
    if (at >= 0) return channel.spotAt(at);
  }
}

let game;
beforeAll(async () => {
  const { x, z } = findGlide();
  const query = { at: `${x},${z}`, pitch: -80, weather: 'sunny', hud: 0, quality: 'medium' };
  game = await openGame({ scene, query, size: [420, 260] });
  // Until the rings round a wader have died away.
  await game.page.evaluate(() => {
    script('playerController').enabled = false;
    stage.player.surface = 'grass';
  });
  await game.seconds(3);
});
afterAll(() => game?.close());

/** Where each of these places in the world is on the screen. */
const onScreen = (places) =>
  game.page.evaluate((places) => {
    const { origin } = stage.view;
    const { entity } = script('cameraRig');
    const camera = entity.root.findComponent('camera');
    return places.map(({ x, y, z }) => {
      const seen = camera.worldToScreen(
        entity
          .getPosition()
          .clone()
          .set(x - origin.x, y, z - origin.z),
      );
      return [Math.round(seen.x), Math.round(seen.y)];
    });
  }, places);

test('a river is drawn where waterAt has it, and nowhere else', async () => {
  const eye = await game.page.evaluate('stage.view.eye');
  const places = [];
  for (let x = eye.x - 6; x < eye.x + 6; x += 0.25) {
    for (let z = eye.z - 6; z < eye.z + 6; z += 0.25) {
      const water = ground.waterAt(x, z);
      const nearEdge = [0, 1, 2, 3].some(
        (turn) => !ground.waterAt(x + 0.5 * Math.cos(1.57 * turn), z + 0.5 * Math.sin(1.57 * turn)) !== !water,
      );
      if (!nearEdge) places.push({ x, y: water?.surface ?? ground.heightAt(x, z), z, wet: Boolean(water) });
    }
  }
  const { pixel, width, height } = await game.picture();
  const seen = { wet: [], dry: [] };
  for (const [index, [x, y]] of (await onScreen(places)).entries()) {
    if (x < 0 || y < 0 || x >= width || y >= height) continue;
    const [red, green] = pixel(x, y);
    seen[places[index].wet ? 'wet' : 'dry'].push(red > 1.5 * green);
  }
  const redShare = (list) => list.filter(Boolean).length / list.length;
  expect(Math.min(seen.wet.length, seen.dry.length)).toBeGreaterThan(60);
  // Some of it is foam.
  expect(redShare(seen.wet)).toBeGreaterThan(0.9);
  expect(redShare(seen.dry)).toBeLessThan(0.01);
  expect(game.errors).toEqual([]);
});
