import { appendFile, cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { recordBuild } from '../../scripts/cli/record-build';
import { openGame } from './support/game.js';
import { bareForest, gathering } from './support/gathering.js';

let folder;
let game;
const files = {};

/** Puts a new build on the host, which its code and its styles both give away. */
async function publish(name) {
  await appendFile(join(folder, 'main.js'), `\nwindow.build = '${name}';`);
  await appendFile(join(folder, 'hud.css'), `\n/* ${name} */`);
  await recordBuild(folder);
}
const buildOf = (page) =>
  page.evaluate(async () => [window.build, /(\w+) \*\/$/.exec(await (await fetch('hud.css')).text())[1]]);

async function untilKept() {
  const { build } = JSON.parse(await readFile(join(folder, 'build.json'), 'utf8'));
  const kept = () => game.run(async () => (await (await caches.match('.notes/complete'))?.json())?.build);
  await expect.poll(kept, { timeout: 120_000 }).toBe(build);
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'endless-forest-'));
  await cp(process.env.FOREST_TEST_SITE, folder, { recursive: true, filter: (path) => !path.endsWith('.map') });
  await publish('first');
  files['scenes/forest.json'] = bareForest();
  game = await openGame({
    folder,
    files,
    size: [640, 400],
    query: { quality: 'low' },
    context: { serviceWorkers: 'allow' },
  });
  Object.assign(game, gathering(game.page));
});
afterAll(async () => {
  await game?.close();
  await rm(folder, { recursive: true, force: true });
});

test('the browser finds the app fit to install, and its icons are the size that it says', async () => {
  const devtools = await game.page.context().newCDPSession(game.page);
  const { errors, data } = await devtools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { installabilityErrors } = await devtools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  for (const { src, sizes } of JSON.parse(data).icons.filter(({ type }) => type === 'image/png')) {
    const { width, height } = PNG.sync.read(await readFile(join(folder, src)));
    expect(`${width}x${height}`).toBe(sizes);
  }
});

test('after one visit it plays with the host gone, menu and all', async () => {
  await untilKept();
  game.setReachable(false);
  await game.go(`${game.url}?quality=low&heading=40`);
  await game.openMenu('Sky');
  expect([(await game.state()).heading, await buildOf(game.page)]).toEqual([40, ['first', 'first']]);
  game.setReachable(true);
});

test('a new build shows on the next load, while an open tab keeps its own', async () => {
  await publish('second');
  const other = await game.page.context().newPage();
  await gathering(other).go(`${game.url}?scene=minimal`);
  expect(await buildOf(other)).toEqual(['second', 'second']);
  await untilKept();
  expect(await buildOf(game.page)).toEqual(['first', 'first']);
  await other.close();
});

test('a build that cannot be fetched whole is not the one used offline', async () => {
  await publish('third');
  files['chunk-worker.js'] = null;
  await appendFile(join(folder, 'chunk-worker.js'), '\n');
  await recordBuild(folder);
  const refused = game.page
    .context()
    .waitForEvent('console', (message) => message.text().includes('could not be kept'));
  await game.go(`${game.url}?scene=minimal`);
  await refused;
  game.setReachable(false);
  await game.go();
  expect(await buildOf(game.page)).toEqual(['second', 'second']);
  game.setReachable(true);
});

test('a development server at the same address is never answered for', async () => {
  files['build.json'] = null;
  await appendFile(join(folder, 'main.js'), "\nwindow.build = 'edited';");
  await game.go();
  expect((await buildOf(game.page))[0]).toBe('edited');
});
