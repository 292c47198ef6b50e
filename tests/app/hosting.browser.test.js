import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ASSETS_VERSION } from '../../scripts/scene/site-assets';
import { openGame } from '../support/game.js';
import { bareForest } from '../support/gathering.js';
import { userFolder } from '../tools/cli/support.js';

const fromSite = (path) => readFile(join(process.env.FOREST_TEST_SITE, path), 'utf8');

async function open(options) {
  const game = await openGame({ query: { scene: 'minimal' }, ready: false, size: [320, 240], ...options });
  onTestFinished(game.close);
  return game;
}

/** The cause that a page or a frame shows for not starting. */
const causeIn = (page) => page.locator('#curtain.failed #curtain-cause').innerText();

test('after a redeploy, a visitor gets the new build or the old one whole, whatever a cache holds', async () => {
  const scene = (name) => ({
    name,
    extends: 'minimal',
    entities: { top: { components: { script: { scripts: { [name]: {} } } } } },
  });
  const user = await userFolder();
  for (const name of ['older', 'newer']) {
    await user.write('world.json', scene(name));
    await user.write('own.js', `pc.createScript('${name}').prototype.initialize = () => { window.ran = '${name}'; };`);
    expect((await user.run('build', 'world.json', '--out', name)).code).toBe(0);
  }
  const older = async (pattern) => {
    const names = (await readdir(join(user.folder, 'older'))).filter((name) => pattern.test(name));
    const read = async (name) => [name, await readFile(join(user.folder, 'older', name))];
    return Object.fromEntries(await Promise.all(names.map(read)));
  };
  const fixed = (await readdir(join(user.folder, 'newer'))).filter((name) => /(?<!-[A-Z0-9]{8})\.(js|css)$/.test(name));
  const files = await older(/\.(js|css)$/);
  const game = await open({ folder: join(user.folder, 'newer'), files, query: '?heading=40', ready: true });
  const { page } = game;
  const playing = () => page.evaluate(() => [window.ran, document.title]);
  expect(await playing()).toEqual(['newer', 'newer']);

  expect(fixed).toEqual(['service-worker.js']);

  Object.assign(files, await older(/^index\.html$/));
  await page.reload();
  await game.ready();
  expect(await playing()).toEqual(['older', 'older']);

  // The cache has the old page under its usual address, and the old code is gone.
  const oldPage = String(files['index.html']);
  for (const name of Object.keys(files)) delete files[name];
  await page.route(/\?heading=40$/, (route) => route.fulfill({ contentType: 'text/html', body: oldPage }));
  await page.reload({ waitUntil: 'commit' });
  await page.waitForFunction(() => window.ran, null, { polling: 50 });
  expect([await playing(), page.url()]).toEqual([['newer', 'newer'], `${game.url}?heading=40`]);
});

test('a missing file is named, though the host answers for it with index.html', async () => {
  const index = await fromSite('index.html');
  const main = await fromSite(/src="(main.*?)"/.exec(index)[1]);
  const planted = { extends: 'minimal', entities: { hut: { components: { render: { model: 'hut' } } } } };
  const used = [{ kind: 'model', name: 'hut', revision: 'abc' }];
  const files = {
    'scenes/test.json': planted,
    'scenes/assets/index.json': { version: ASSETS_VERSION, names: {}, used },
  };
  const { page, url } = await open({ files });
  for (const [missing, named, scene = 'forest'] of [
    ['main.js', /main-\w+\.js/],
    Array(2).fill(/chunk-\w{8}\.js/.exec(main)[0]),
    ['chunk-worker.js', /chunk-worker-\w+\.js/],
    ['page.css', /page-\w+\.css/],
    ['scenes/forest.json', 'scenes/forest.json'],
    ['scenes/assets/abc.bin', 'scenes/assets/abc.bin', 'test'],
  ]) {
    files[missing] = index;
    await page.goto(`${url}?scene=${scene}&quality=low`);
    const cause = await causeIn(page);
    expect(cause).toMatch(named);
    expect(cause).toContain('the host sent a web page in its place');
    delete files[missing];
  }
});

describe('in a frame', () => {
  async function framed(attributes, files) {
    const game = await open({ query: 'outer.html', files: { 'outer.html': '<!doctype html><body>', ...files } });
    const frame = `<iframe src="./?quality=low" ${attributes}></iframe>`;
    await game.page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), frame);
    return { ...game, frame: await (await game.page.locator('iframe').elementHandle()).contentFrame() };
  }

  test('a sandbox is named as the cause', async () => {
    expect(await causeIn((await framed('sandbox="allow-scripts"')).frame)).toContain('allow-same-origin');
  });

  test.each(['display: none', 'width: 0; height: 0'])('with %s, it plays once shown', async (style) => {
    const { page, frame, errors } = await framed(`style="${style}"`, { 'scenes/forest.json': bareForest() });
    const restyle = (css) =>
      page.locator('iframe').evaluate((element, text) => element.setAttribute('style', text), css);
    const view = () =>
      frame.evaluate(async () => {
        await window.forest.ready;
        const readings = await window.clock.run(3);
        const { width, height } = window.forest.app.graphicsDevice.canvas;
        const { aspectRatio } = window.forest.app.root.findComponent('camera');
        return { width, height, aspectRatio, draws: readings.at(-1).draws > 0, ...window.forest.state().position };
      });
    await frame.waitForFunction(() => window.forest?.app?.frame > 0 || window.forest?.app?.root.children.length, null, {
      polling: 50,
    });
    await frame.evaluate(() => window.clock.run(5));
    for (const width of [200, 300]) {
      await restyle(`width: ${width}px; height: 100px`);
      const [x, y, z] = Array(3).fill(expect.toSatisfy(Number.isFinite));
      await expect
        .poll(view, { timeout: 60_000 })
        .toEqual({ width, height: 100, aspectRatio: width / 100, draws: true, x, y, z });
      await restyle(style);
      await frame.evaluate(() => window.clock.run(5));
    }
    expect([errors, await frame.locator('.notice').allInnerTexts()]).toEqual([[], []]);
  });
});
