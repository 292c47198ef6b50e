import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openGame } from '../../support/game.js';
import { userFolder } from '../cli/support.js';

const WORLD = `{
  "extends": "minimal", // Kept.
  "entities": {
    "player": { "components": { "script": { "scripts": { "playerInput": {}, "playerController": {}, "menu": {} } } } },
    "land": { "components": { "script": { "scripts": { "chunkStreamer": { "attributes": {
      "edits": [{ "kind": "level", "x": 5000, "radius": 100, "height": 9 }]
    } } } } } }
  }
}`;

test('a box and a trail are placed, turned, dragged, undone and saved with the mouse, far from the origin', async () => {
  const user = await userFolder({ 'world.json': WORLD });
  const { url } = await user.serve('world.json');
  const query = { inspector: 1, quality: 'low', at: '5000,0', heading: 0, pitch: -15 };
  const game = await openGame({ server: url, query, size: [860, 540] });
  onTestFinished(game.close);
  const { page } = game;
  const { mouse, keyboard } = page;
  const soon = (read) => expect.poll(read, { timeout: 20_000 });
  const box = () => page.evaluate("clock.tick(), forest.app.root.findByName('box 1')?.getLocalPosition().toArray()");
  const take = (name) => page.getByLabel('Place', { exact: true }).selectOption(name);
  const drag = async (from, to) => {
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 3 });
    await mouse.up();
  };
  await game.frames(2);
  const before = await game.state();

  // The middle of the view meets level ground 15° below the eye.
  await take('box');
  await mouse.click(430, 270);
  await soon(box).toBeDefined();
  const placed = await box();
  const eyeHeight = await page.evaluate('stage.view.eye.y - 9');
  expect(placed[0]).toBeCloseTo(5000 + eyeHeight / Math.tan(Math.PI / 12), 0);
  expect(placed[2]).toBeCloseTo(0);

  await page.getByRole('button', { name: 'Select', exact: true }).click();
  await mouse.click(430, 225);
  await game.frames(3);
  // The turning handle lies on the ground, beyond the box.
  await drag([430, 255], [370, 272]);
  const turn = () => page.evaluate("clock.tick(), Math.abs(forest.app.root.findByName('box 1').getLocalRotation().y)");
  await soon(turn).toBeGreaterThan(0.5);
  await keyboard.press('Control+z');
  await soon(turn).toBe(0);
  await drag([430, 235], [300, 235]);
  await soon(async () => (await box())[2]).toBeLessThan(-1.5);
  await keyboard.press('Delete');
  await soon(box).toBeUndefined();
  await keyboard.press('Control+z');
  await keyboard.press('Control+z');
  await soon(box).toEqual(placed);

  await take('trail');
  await mouse.click(200, 450);
  await mouse.click(250, 300);
  await mouse.dblclick(200, 230);
  await drag([250, 300], [430, 350]);
  await keyboard.press('Escape');
  await game.frames(2);
  expect(await page.locator('#outlines').isVisible()).toBe(false);
  expect(await page.evaluate("document.pointerLockElement ?? document.querySelector('dialog[open]')")).toBeNull();
  expect((await game.state()).heading).toBeCloseTo(before.heading);

  await page.getByRole('button', { name: 'Save (2)' }).click();
  await soon(() => page.locator('#inspector p[role=status]').textContent()).toBe('Saved world.json.');
  const text = await readFile(join(user.folder, 'world.json'), 'utf8');
  const { entities } = JSON.parse(text.replace('// Kept.', ''));
  expect(entities['box 1'].position).toEqual(placed);
  const { path } = entities.land.components.script.scripts.chunkStreamer.attributes.edits[1];
  expect(path.map(([, east]) => Math.sign(east))).toEqual([-1, 0, -1]);

  // A notice keeps clear of the panel, beside it or below it.
  await user.write('world.json', text.replace('"onGround"', '"onGruond"'));
  for (const width of [860, 660, 400]) {
    await page.setViewportSize({ width, height: 540 });
    // The notice is made afresh each time that the file is read.
    await soon(async () => {
      const [notice, panel] = [
        await page.locator('.mistake').boundingBox(),
        await page.locator('#inspector').boundingBox(),
      ];
      return notice && (notice.x + notice.width <= panel.x || notice.y >= panel.y + panel.height);
    }).toBe(true);
  }
  expect(game.errors).toEqual([]);
});
