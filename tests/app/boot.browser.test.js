import { describe, expect, onTestFinished, test } from 'vitest';
import { openGame } from '../support/game.js';

async function open(options) {
  const game = await openGame({ query: { scene: 'minimal' }, ready: false, ...options });
  onTestFinished(game.close);
  return game;
}

/** `ready` rejects, and the page shows the same cause. Returns that. */
async function failureOf({ page }) {
  const cause = await page.evaluate(() => window.forest.ready.catch((error) => error.message));
  expect(cause).toBeTruthy();
  expect(await page.getByRole('alert').innerText()).toContain(cause);
  return cause;
}

test('the loading screen follows the work, and is gone at ready', async () => {
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const game = await open({ files: { 'scenes/minimal.json': (text) => held.then(() => text) } });
  const { page } = game;
  expect(await page.getByRole('progressbar').isVisible()).toBe(true);
  await page.evaluate(() => {
    window.done = 0.25;
    window.forest.app.once('update', () => window.stage.loading.track(1e6, () => window.done));
  });
  release();
  const barPasses = (share) =>
    page.waitForFunction((least) => document.querySelector('progress').value > least, share, { polling: 20 });
  await barPasses(0.25);
  expect(await page.evaluate(() => document.querySelector('progress').value)).toBeLessThan(0.5);
  await page.evaluate('window.done = 0.9');
  await barPasses(0.75);
  await page.evaluate('window.done = 1');
  await game.ready();
  expect(await page.getByRole('progressbar').count()).toBe(0);
  expect(game.errors).toEqual([]);
});

test('a part of the link that makes no sense is named, as text, and play goes on', async () => {
  const game = await open({ query: '?Scene=Minimal&amp;heading=90°&weather=<b>rian</b>#lat=123', ready: true });
  const notices = game.page.locator('.notice');
  expect(await notices.allInnerTexts()).toEqual([
    expect.stringContaining('weather=<b>rian</b>'),
    expect.stringContaining('lat=123'),
  ]);
  expect((await game.state()).heading).toBe(90);
  await notices.first().getByRole('button', { name: 'Dismiss' }).click();
  expect(await notices.count()).toBe(1);
  expect(await game.page.evaluate('stage.quality.name')).toBe('high');
});

test('hud=0 leaves only the view, in the tier of the headset', async () => {
  const { page } = await open({ query: '?scene=minimal&hud=0&seed=x', headset: true, ready: true });
  const shown = await page.evaluate(() =>
    [...document.body.children].filter((child) => child.checkVisibility({ opacityProperty: true })).map(({ id }) => id),
  );
  expect(shown).toEqual(['view']);
  expect(await page.evaluate('stage.quality.name')).toBe('medium');
});

describe('the page says why it cannot start', () => {
  test('without WebGL 2', async () => {
    const before = 'HTMLCanvasElement.prototype.getContext = () => null';
    expect(await failureOf(await open({ before }))).toContain('WebGL 2');
  });

  test('when its code does not arrive', async () => {
    expect(await failureOf(await open({ files: { 'main.js': null } }))).toMatch(/main-\w+\.js: there is no such file/);
  });

  test('when a worker fails', async () => {
    const game = await open({ query: {}, files: { 'chunk-worker.js': "throw new Error('No land today.')" } });
    expect(await failureOf(game)).toMatch(/worker.*No land today/);
  });

  test('for a scene that is not there', async () => {
    const game = await open({ query: { scene: 'forrest', hud: 0 } });
    expect(await failureOf(game)).toMatch(/scenes\/forrest\.json.*Did you mean "forest"/);
  });

  test('for a scene with mistakes', async () => {
    const scene = '{\n  "extends": "minimal",\n  "nmae": "x",\n  "entities": { "rock": { "position": 3 } }\n}';
    const lines = (await failureOf(await open({ scene, query: {} }))).split('\n');
    expect(lines).toEqual([
      expect.stringMatching(/^scenes\/test\.json:3:3: error: .*Did you mean "name"/),
      expect.stringMatching(/^scenes\/test\.json:4:39: error: "position" must be a list/),
    ]);
  });
});

test('a script that throws in play is named and switched off, and a fatal fault is shown', async () => {
  const game = await open({ ready: true });
  const { page } = game;
  await page.evaluate(() => {
    const rig = window.script('cameraRig');
    const get = () => {
      throw new Error('No stage.');
    };
    window.loading = rig.stage.loading;
    Object.defineProperty(rig, 'stage', { get });
  });
  const before = await page.evaluate('forest.app.frame');
  await game.frames(5);
  expect(await page.evaluate('forest.app.frame')).toBe(before + 5);
  expect(await page.locator('.notice').allInnerTexts()).toEqual([
    expect.stringMatching(/"cameraRig" failed.*No stage/),
  ]);

  await page.evaluate("loading.fail(new Error('The worker died.'))");
  expect(await page.getByRole('alert').innerText()).toMatch(/has stopped.*The worker died/s);
});
