import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';
import { gathering } from '../support/gathering.js';
import { userFolder } from '../tools/cli/support.js';
import { geoTiff } from './heightmap-files.js';

/** Its ripples are too short for the top level to hold. */
const heightOf = (column, row) => 3000 + 0.5 * column + 6 * Math.cos((Math.PI * row) / 2);
const scripts = (named) => ({ components: { script: { scripts: named } } });
const SCENE = {
  extends: 'minimal',
  entities: {
    player: scripts({ playerController: {} }),
    land: scripts({ chunkStreamer: { attributes: { heightmap: { file: 'fells.tif', detail: 0 } } } }),
  },
};

test('a heightmap is fetched as the player comes to it, bears them up, and stays for offline', async () => {
  const user = await userFolder({
    'fells.json': SCENE,
    'assets/fells.tif': geoTiff(Float32Array, 601, 601, heightOf, { pixel: [30, 30] }),
  });
  expect((await user.run('build', 'fells.json', '--out', 'site')).code).toBe(0);
  const query = { quality: 'low', at: '6000,-6000' };
  const game = await openGame({ folder: join(user.folder, 'site'), query, context: { serviceWorkers: 'allow' } });
  onTestFinished(game.close);
  const { run, place } = gathering(game.page);
  const kept = () =>
    run(async () => {
      if (!(await caches.match('.notes/complete'))) return 0;
      const keys = await (await caches.open((await caches.keys())[0])).keys();
      return keys.filter(({ url }) => url.endsWith('.tile.bin')).length;
    });
  const standsAt = async (height) => {
    const [feet, drawn] = await run(() => {
      const { x, y, z } = stage.player.position;
      const { shape } = stage.chunks.ground[0].get(x >> 5, z >> 5);
      const texel = 4 * (32 * (z & 31) + (x & 31));
      return [y, shape[texel] + shape[texel + 1]];
    });
    expect(Math.abs(feet - height)).toBeLessThan(0.2);
    expect(drawn).toBeCloseTo(feet, 2);
  };
  await standsAt(heightOf(100, 100));
  expect(Math.abs((await run(() => forest.heightAt(-6000, 6000))) - heightOf(500, 500))).toBeLessThan(8);
  await expect.poll(kept, { timeout: 20_000 }).toBeGreaterThan(0);
  expect(await kept()).toBeLessThan(10);

  await place({ x: -6000, z: 6000 });
  const arrived = async () => {
    await game.frames(2);
    return run(() => {
      const { x, y, z } = stage.player.position;
      if (Math.abs(y - forest.heightAt(x, z)) > 0.01 && !stage.chunks.paused)
        throw new Error('The player left the ground.');
      return Boolean(stage.chunks.ground[0].get(x >> 5, z >> 5));
    });
  };
  while (!(await arrived()));
  await standsAt(heightOf(500, 500));
  expect(game.errors).toEqual([]);

  game.setReachable(false);
  await game.page.goto(`${game.url}?quality=low&at=6000,-6000`);
  await game.ready();
  await standsAt(heightOf(100, 100));
});
