import { appendFile, cp, mkdtemp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { plainName } from '../../scripts/engine/page/site-files';
import { recordBuild } from '../../scripts/tools/cli/record-build';
import { openGame } from '../support/game.js';
import { bareForest, gathering } from '../support/gathering.js';

let folder;
let game;
let changes = 0;
const files = {};

const fileCalled = async (name) => (await readdir(folder)).find((file) => plainName(file) === name);

/** Adds to a script or a style, and renames it as a build would. */
async function change(name, text) {
  const [from, page] = [await fileCalled(name), join(folder, 'index.html')];
  const to = name.replace('.', `-${String(++changes).padStart(8, '0')}.`);
  await rename(join(folder, from), join(folder, to));
  await appendFile(join(folder, to), text);
  await writeFile(page, (await readFile(page, 'utf8')).replaceAll(from, to));
}

/** Puts a new build on the host, which its code and its styles both give away. */
async function publish(name) {
  await change('main.js', `\nwindow.build = '${name}';`);
  await change('hud.css', `\n/* ${name} */`);
  await recordBuild(folder);
}
const buildOf = (page) =>
  page.evaluate(async () => {
    const style = await (await fetch(document.querySelector('link[href^=hud]').href)).text();
    return [window.build, /(\w+) \*\/$/.exec(style)[1]];
  });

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
  files['scenes/added.json'] = { extends: 'forest', name: 'By hand' };
  game = await openGame({
    folder,
    files,
    size: [640, 400],
    query: { quality: 'low', scene: 'added' },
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

test('a scene that was added by hand plays offline once it has been opened', async () => {
  game.setReachable(false);
  await game.go(`${game.url}?quality=low&scene=added`);
  expect(await game.page.title()).toBe('By hand');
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
  await change('chunk-worker.js', '\n');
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

test("neither the last build's page nor a page in place of a style is kept as part of a new build", async () => {
  delete files['chunk-worker.js'];
  const lastPage = await readFile(join(folder, 'index.html'), 'utf8');
  await publish('fourth');
  const refusal = (name) => game.page.context().waitForEvent('console', (message) => name.test(message.text()));
  const askToKeep = () => game.run(() => navigator.serviceWorker.controller.postMessage({ pauseMs: 0 }));
  for (const name of ['hud.css', 'index.html']) {
    files[name] = lastPage;
    await Promise.all([refusal(new RegExp(`${await fileCalled(name)} could not be kept`)), askToKeep()]);
    delete files[name];
  }
  await askToKeep();
  await untilKept();
});

test('a development server at the same address is never answered for', async () => {
  files['build.json'] = null;
  await change('main.js', "\nwindow.build = 'edited';");
  await game.go();
  expect((await buildOf(game.page))[0]).toBe('edited');
});
