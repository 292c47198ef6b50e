import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findShaders } from '../../../scripts/tools/cli/bundler.mjs';
import { openGame } from '../../support/game.js';
import { userFolder } from '../cli/support.js';

const PATHS = await findShaders();
const shipped = (name) => readFile(PATHS[name], 'utf8');

async function open(options) {
  const game = await openGame({ pictures: true, size: [96, 64], query: { weather: 'cloudy', pitch: 20 }, ...options });
  onTestFinished(game.close);
  return { ...game, notices: () => game.page.locator('.notice p').allInnerTexts() };
}

test('a built site names the copies that do not fit, draws as the shipped ones do, and keeps one that fits', async () => {
  const user = await userFolder({
    'a.json': { extends: 'minimal' },
    // A chunk that lacks what others call, a pass that does not compile, and two faults that no compiler reports.
    'shaders/display.glsl': 'float older() { return 1.0; }',
    'shaders/sky/cloud-map.frag': 'void main() { gl_FragColor = vec4(gone); }',
    'shaders/sky.vert': `#include "gone"\n${await shipped('sky.vert')}`,
    'shaders/water.frag': 'uniform vec4 uGone;\nvoid main() { gl_FragColor = uGone; }',
    'shaders/sky.frag': `#define STILL_MINE\n${await shipped('sky.frag')}`,
  });
  expect((await user.run('build', 'a.json', '--out', 'site')).code).toBe(0);
  const game = await open({ folder: join(user.folder, 'site') });
  const [notice, ...others] = await game.notices();
  const named = notice.split(' do not fit')[0].split(', ').sort();
  expect(named).toEqual(
    ['display.glsl', 'sky.vert', 'sky/cloud-map.frag', 'water.frag'].map((one) => `shaders/${one}`),
  );
  expect(others).toEqual([]);
  const mine =
    "forest.app.graphicsDevice.shaders.some((one) => one.ready && one.definition.fshader.includes('STILL_MINE'))";
  expect(await game.page.evaluate(mine)).toBe(true);

  const plain = await open({ query: { scene: 'minimal', weather: 'cloudy', pitch: 20 } });
  const [drawn, expected] = [await game.picture(), await plain.picture()];
  const difference = drawn.data.reduce((sum, value, at) => sum + Math.abs(value - expected.data[at]), 0);
  expect(difference / drawn.data.length).toBeLessThan(1);
});

test('a served page does the same, follows other saves meanwhile, and takes the copy once it is mended', async () => {
  const user = await userFolder({
    'a.json': { extends: 'minimal' },
    'shaders/sky.frag': '// Mine.\nvoid main() { gl_FragColor = vec4(gone); }',
  });
  const game = await open({ server: (await user.serve('a.json')).url });
  expect(await game.notices()).toEqual([
    expect.stringMatching(/^shaders\/sky\.frag does not fit.*sky\.frag:2: error: 'gone'/),
  ]);
  const sky = async () => (await game.picture()).pixel(48, 4);
  expect((await sky())[2]).toBeGreaterThan(100);

  await user.write('a.json', { extends: 'minimal', entities: { marker: {} } });
  await game.page.waitForFunction(() => window.forest.app.root.findByName('marker'), null, { polling: 50 });
  await user.write('shaders/sky.frag', 'void main() { gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0); }');
  await expect.poll(sky, { timeout: 60_000 }).toEqual([255, 0, 0]);
  expect(await game.notices()).toEqual([]);
});
