import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../../support/game.js';
import { userFolder } from '../cli/support.js';

const POND = '{ "x": 40, "z": 10, "radius": 5 } /* The pond. */';
const YARD = '{ "kind": "clear", "x": -70, "z": 90 }';
const PLANTS = Array.from({ length: 20 }, (_, index) => `{ "name": "p${index}", "density": 0.001, "variants": 1 }`);
const world = ({ water = -3.5, edits = POND, more = '' } = {}) => `{
  "extends": "minimal",
  "entities": {
    "player": { "components": { "script": { "scripts": { "playerInput": {}, "playerController": {}, "menu": {} } } } },
    "land": { "components": { "script": { "scripts": {
      "chunkStreamer": { "attributes": { "levels": { "water": ${water} }, "edits": [${edits}] } },
      "vegetation": { "attributes": { "plants": [${PLANTS}] } }
    } } } }${more}
  }
}`;

test('the inspector, worked by mouse and keys beside a text editor', async () => {
  const unsupported = ', "post": { "components": { "rigidbody": { "mass": 1 } } }';
  const user = await userFolder({ 'world.json': world({ more: unsupported }) });
  const { url } = await user.serve('world.json');
  const game = await openGame({ server: url, query: { inspector: 1, quality: 'low' } });
  onTestFinished(game.close);
  const { page } = game;
  page.setDefaultTimeout(30_000);
  const panel = page.locator('#inspector');
  const button = (name) => panel.getByRole('button', { name, exact: true }).last();
  const field = (label) => panel.getByLabel(label, { exact: true });
  const [status, notices] = [panel.locator('p[role=status]'), page.locator('.notice')];
  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const onDisk = () => readFile(join(user.folder, 'world.json'), 'utf8');
  const write = (options) => user.write('world.json', world(options));
  /** Unlike Playwright's own click, this does not wait for a button to be enabled. */
  const click = async (locator) => {
    await locator.evaluate((element) => element.scrollIntoView({ block: 'nearest' }));
    const { x, y, width, height } = await locator.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  const open = async (...names) => {
    for (const name of names) {
      await click(button(name));
      await panel.evaluate((element) => {
        for (const animation of element.getAnimations({ subtree: true })) animation.finish();
      });
    }
  };
  const type = async (label, text) => {
    await field(label).fill(text);
    await page.keyboard.press('Enter');
  };
  const save = async () => {
    await click(panel.getByRole('button', { name: /^Save/ }));
    await soon(() => status.textContent()).not.toBe('');
    return status.textContent();
  };

  // It leaves the menu button clear.
  const [own, menu] = [await panel.boundingBox(), await page.locator('.menu-button').boundingBox()];
  expect(own.y).toBeGreaterThanOrEqual(menu.y + menu.height);

  // A warning names the user's file, and goes when that is put right.
  expect(await notices.allTextContents()).toEqual([expect.stringMatching(/^world\.json:\d+:\d+: warning/)]);
  await write();
  await soon(() => notices.count()).toBe(0);

  // One click saves what has just been typed, beside what the editor has added.
  await open('land', 'chunkStreamer', 'edits', '1');
  await field('radius (m)').fill('6');
  expect(await save()).toBe('Saved world.json.');
  await type('radius (m)', '7');
  await write({ edits: `${YARD}, ${POND.replace('5', '6')}` });
  expect(await save()).toBe('Saved world.json.');
  const edits = `${YARD}, ${POND.replace('5', '7')}`;
  expect(await onDisk()).toBe(world({ edits }));

  // What cannot act is hidden: a clearing has no height.
  expect(await field('height (m)').isVisible()).toBe(false);
  await field('kind').selectOption('raise');
  expect(await field('height (m)').isVisible()).toBe(true);
  await click(button('Discard'));
  expect(await field('kind').inputValue()).toBe('clear');

  // A conflict is shown, and nothing is written until the user has chosen.
  await open('edits', 'levels');
  const conflict = panel.getByRole('group', { name: 'Conflict: land › chunkStreamer › levels › water' });
  for (const [mine, theirs, choice, kept] of [
    [-5, -6, 'Take the file’s', -6],
    [-40, -7, 'Keep mine', -40],
  ]) {
    await type('water (m)', String(mine));
    await write({ edits, water: theirs });
    await conflict.waitFor();
    expect(await conflict.locator('span').allTextContents()).toEqual([String(mine), String(theirs)]);
    expect(await save()).toMatch(/^Nothing was saved/);
    expect(await onDisk()).toBe(world({ edits, water: theirs }));
    await click(button(choice));
    expect(await conflict.count()).toBe(0);
    expect(await field('water (m)').inputValue()).toBe(String(kept));
    if (kept === mine) await save();
    expect(await onDisk()).toBe(world({ edits, water: kept }));
  }

  // "Saved" does not outlast the file that it was said of.
  await write({ edits });
  await soon(() => status.textContent()).toBe('');

  // The water's slider is fine enough to use.
  const track = panel.locator('.tp-lblv', { has: page.getByLabel('water (m)') }).locator('.tp-sldv_t');
  await click(track);
  const { x, y, width } = await track.boundingBox();
  const level = async () => Number(await field('water (m)').inputValue());
  const before = await level();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 10, y + 5);
  await page.mouse.up();
  expect(before - (await level())).toSatisfy((metres) => metres > 0.2 && metres < 2);
  await click(button('Discard'));

  // A debug view shows in both its lists, is not a change to save, and leaves the keys to the game.
  await field('Debug view').focus();
  await field('Debug view').selectOption('biome');
  expect(await field('debugView').inputValue()).toBe('biome');
  await soon(() => page.evaluate("script('chunkStreamer').debugView")).toBe('biome');
  expect(await button('Save').isDisabled()).toBe(true);
  expect(await page.evaluate('document.activeElement.tagName')).toBe('BODY');
  await field('Debug view').focus();
  const { heading } = await game.state();
  await page.keyboard.down('KeyE');
  await game.frames(20);
  await page.keyboard.up('KeyE');
  expect((await game.state()).heading).not.toBeCloseTo(heading);
  expect(await field('Debug view').inputValue()).toBe('biome');

  // A broken file's message outlasts a change.
  await write({ edits, more: ', "post": { "positon": [0, 0, 0] }' });
  await soon(() => notices.count()).toBe(1);
  await type('water (m)', '-8');
  await soon(() => page.evaluate("script('chunkStreamer').levels.water")).toBe(-8);
  expect(await notices.allTextContents()).toEqual([expect.stringMatching(/^world\.json:.*"position"/)]);
  const notice = await notices.boundingBox();
  expect(notice.x + notice.width).toBeLessThan(own.x);
  await write({ edits });
  await soon(() => notices.count()).toBe(0);

  // A chosen plant comes into view, and is still there after Save.
  await open('land', 'Plant library');
  await click(button('p0'));
  const top = async () => (await field('form').boundingBox()).y;
  expect(await top()).toSatisfy((at) => at > own.y && at < 300);
  await type('biomeThreshold', '0.4');
  await save();
  expect(await top()).toBeLessThan(300);

  // The browser asks before a change is thrown away.
  await type('biomeThreshold', '0.5');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).accept();
  expect(game.errors).toEqual([]);
});
