import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../../support/game.js';
import { beacon, FILES, SOUND, withScripts, world } from '../cli/esm-fixtures.js';
import { userFolder } from '../cli/support.js';

const camera = withScripts({ perspectiveCorrection: { attributes: { verticalCorrection: 1 } } });
const BEACON = "forest.app.root.findByName('lamp').script.beacon";

test("ESM scripts get their attributes, follow saves and show in the inspector, and so does one of the engine's", async () => {
  const user = await userFolder({ ...FILES, 'world.json': world(SOUND, { camera }) });
  const { url } = await user.serve('world.json');
  const game = await openGame({ server: url, query: { inspector: 1, pitch: 30, quality: 'low' } });
  onTestFinished(game.close);
  const { page } = game;
  page.setDefaultTimeout(30_000);
  const eventually = (condition) =>
    page.waitForFunction(`clock.tick(), ${condition}`, undefined, { polling: 10 }).catch(async (cause) => {
      throw new Error(`Never true: ${condition}. ${await page.locator('.mistake').allTextContents()} ${game.errors}`, {
        cause,
      });
    });
  const read = (expression) => page.evaluate(`(({ ${Object.keys(SOUND)}, pauses, code }) => ${expression})(${BEACON})`);

  expect(await read('[speed, mode, offset.toString(), tint.toString(true), pauses, target.name, code]')).toEqual([
    4,
    2,
    '[1, 2, 3]',
    '#00ff00ff',
    [3, 4],
    'Tower',
    '...---...',
  ]);
  expect(await read('stops.map(({ at, seconds }) => [at?.name ?? null, seconds])')).toEqual([
    ['Tower', 5],
    [null, 9],
  ]);

  // Looking 30° up, the stock script levels the camera and shifts its lens instead.
  await game.frames(2);
  expect(
    Math.abs(await page.evaluate("forest.app.root.findByName('camera').camera.projectionOffset.y")),
  ).toBeGreaterThan(0.3);

  // An edit elsewhere leaves it running, with what it has made of its attributes.
  await user.write('world.json', world({ ...SOUND, turns: -1e6 }, { camera }));
  await eventually(`${BEACON}.turns < 0`);
  await page.evaluate(`window.before = ${BEACON}; before.speed = 7`);
  await user.write('world.json', world({ ...SOUND, turns: -1e6 }, { camera, pier: {} }));
  await eventually("forest.app.root.findByName('pier')");
  expect(await page.evaluate(`[before === ${BEACON}, before.speed]`)).toEqual([true, 7]);

  // It follows an entity that is made again.
  await user.write('world.json', world(SOUND, { camera, tower: { name: 'Tall tower' } }));
  await eventually(`${BEACON}.target.name === 'Tall tower'`);

  // New code is swapped in, and a new range holds at once.
  await user.write('scripts/beacon.mjs', beacon('[0, 100]', -1));
  await eventually(`${BEACON}.turns < 0`);
  await user.write('world.json', world({ speed: 50 }, { camera }));
  await eventually(`${BEACON}.speed === 50`);

  const panel = page.locator('#inspector');
  const field = (label) => panel.getByLabel(label, { exact: true });
  for (const name of ['lamp', 'beacon', 'pauses'])
    await panel.getByRole('button', { name, exact: true }).dispatchEvent('click');
  const shown = await Promise.all(
    ['speed', 'mode', 'offset y', 'tint', 'tint alpha', '2', 'target'].map((label) =>
      field(label).first().inputValue(),
    ),
  );
  expect(shown).toEqual(['50', 'Steady', '2', '#ff0000', '0.5', '4', '']);
  await field('mode').selectOption('Flashing');
  for (const [label, text] of [
    ['target', 'tower'],
    ['signal', 'signals/sos.json'],
    ['2', '8'],
  ]) {
    await field(label).fill(text);
    await page.keyboard.press('Enter');
  }
  await panel.getByRole('button', { name: /^Save/ }).dispatchEvent('click');
  await eventually(
    `${BEACON}.mode === 2 && ${BEACON}.target?.name === 'Tower' && ${BEACON}.code && ${BEACON}.pauses[1] === 8`,
  );
  const saved = async () => JSON.parse(await readFile(join(user.folder, 'world.json'), 'utf8')).entities.lamp;
  const attributes = { speed: 50, mode: 2, target: 'tower', signal: 'signals/sos.json', pauses: [3, 8] };
  await expect.poll(saved, { timeout: 30_000 }).toEqual(withScripts({ beacon: { attributes } }));
  expect(game.errors).toEqual([]);
});
