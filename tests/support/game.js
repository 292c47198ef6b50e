/**
 * Opens the built site in headless Chromium, for tests and benchmarks.
 *
 *   const game = await openGame({ query: { at: '62,22' } });   // resolves at `forest.ready`
 *   await game.page.keyboard.down('KeyW');                     // `page` is Playwright's
 *   await game.seconds(2);
 *   expect((await game.state()).position.x).toBeGreaterThan(62);
 *   expect(game.errors).toEqual([]);
 *   await game.close();
 *
 * From `ready` on, the game stands still until a test steps it with `frames`, `seconds` or `until`. Frames then run
 * back to back, each of the same simulated length, and `Date` follows them; timers and `performance.now` stay real.
 * Draws are counted and dropped, except by `picture`. Opening a page is the slow part, so share one between checks.
 *
 * Functions that run in the page can use `forest`, `stage`, `script('cameraRig')`, `clock`, `meter` and, with
 * `headset: true`, the emulator's `headset`: `headset.controllers.left.updateAxes('thumbstick', 0, -1)`.
 *
 * Run one file with `npx vitest run tests/FEATURE/NAME.browser.test.js`.
 */
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { launchOptions } from './find-browser.js';
import { serveSite } from './site-server.js';

const EMULATOR = createRequire(import.meta.url)
  .resolve('iwer/package.json')
  .replace(/package.json$/, 'build/iwer.min.js');
const inPage = (name) => fileURLToPath(new URL(`in-page/${name}.js`, import.meta.url));

/**
 * @param {object} [options]
 * @param {object | string} [options.query] URL parameters, over `quality=medium`; a string is added to the address as it stands.
 * @param {object | string} [options.scene] A scene file to play instead of a shipped one.
 * @param {object} [options.files] By path in the site, what to serve instead: text, bytes, JSON, `null` for a 404, or
 *   a function from the real text to one of those.
 * @param {boolean} [options.headset] Emulates a Quest 3.
 * @param {boolean} [options.pictures] Keeps off-screen draws, so that bakes fill. Slower, and `picture` needs it.
 * @param {boolean} [options.ready] With `false`, returns without waiting for `forest.ready`.
 * @param {boolean} [options.fades] Waits for the loading screen to fade, as a player must.
 * @param {boolean} [options.secure] With `false`, the page is not a secure context, as over plain HTTP on a LAN.
 * @param {string} [options.date] What the device's clock says when the page opens.
 * @param {Function | string} [options.before] Runs in the page before its own code.
 * @param {string} [options.server] The address of a server that is running already, to open instead of the built site.
 * @param {boolean} [options.mesa] Draws with Mesa, whose half precision is real, in a browser of its own.
 * @param {object} [options.context] More options for Playwright's `newContext`, such as `userAgent` or `hasTouch`.
 */
export async function openGame({
  query = {},
  scene,
  files = {},
  headset = false,
  pictures = false,
  ready = true,
  fades = false,
  secure = true,
  date = '2026-12-21T12:00:00+13:00',
  timezone = 'Pacific/Auckland',
  framesPerSecond = 60,
  size: [width, height] = headset ? [1100, 500] : [960, 540],
  before,
  context,
  folder = process.env.FOREST_TEST_SITE,
  server,
  mesa = false,
} = {}) {
  if (scene) files['scenes/test.json'] = scene;
  const site = server ? { url: server, close() {} } : await serveSite(folder, files);
  const url = secure ? site.url : site.url.replace('127.0.0.1', 'plain-http.test');
  const browser = await (mesa
    ? chromium.launch(launchOptions('mesa'))
    : chromium.connect(process.env.FOREST_TEST_BROWSER));
  const viewport = { width, height };
  const tabs = await browser.newContext({ viewport, timezoneId: timezone, serviceWorkers: 'block', ...context });
  const page = await tabs.newPage();
  page.setDefaultTimeout(120_000);

  // A service worker must see the page's own requests and no others.
  const shelf = context?.serviceWorkers === 'allow' ? undefined : process.env.FOREST_TEST_SHELF;
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('request', (request) => {
    if (shelf && request.url().startsWith(shelf)) return;
    const outside = /^https?:/.test(request.url()) && new URL(request.url()).origin !== new URL(url).origin;
    if (outside) errors.push(`Asked another host for ${request.url()}`);
  });

  const raster = pictures ? 'offscreen' : 'nothing';
  // The budget is counted in a headset. Workers that have made no tiles yet are slow, and would flatter its first frames.
  const options = { framesPerSecond, fades, dateMs: Date.parse(date), raster, shelf, shelvesTiles: !headset };
  const paths = [
    ...['meter', 'gpu-memory', 'clock', 'audio-hold', 'inside'].map(inPage),
    ...(shelf ? ['packing', 'shelved-jobs'].map(inPage) : []),
    ...(mesa ? [inPage('no-anisotropy')] : []),
    ...(headset ? [EMULATOR, inPage('headset')] : []),
  ];
  const sources = await Promise.all(paths.map((path) => readFile(path, 'utf8')));
  const prelude = [`window.harnessOptions = ${JSON.stringify(options)}`, ...sources, '//# sourceURL=harness.js'];
  await tabs.addInitScript({ content: prelude.join('\n;\n') });
  if (before) await tabs.addInitScript(before);

  const game = {
    page,
    url,
    files,
    /** Uncaught exceptions, console errors and requests to other hosts. */
    errors,
    /** The gzipped size of everything served so far. */
    downloadBytes: site.gzipBytes,
    /** With `false`, the site's server drops every connection. */
    setReachable: site.setReachable,
    ready: () => page.evaluate(() => window.forest.ready),
    state: () => page.evaluate(() => window.forest.state()),

    /** Steps the game. Returns a reading a frame: `{ cpuMs, draws, triangles, uploadBytes, links }`. */
    frames: (count = 1) => page.evaluate((limit) => window.clock.run(limit), count),
    seconds: (seconds) => game.frames(Math.round(seconds * framesPerSecond)),

    /** Steps until `condition(argument)` holds in the page, and throws if it has not within simulated `seconds`. */
    async until(condition, argument, seconds = 60) {
      const holds = `(${condition})(${JSON.stringify(argument)})`;
      const run = `clock.run(${seconds * framesPerSecond}, () => ${holds}).then(() => Boolean(${holds}))`;
      if (!(await page.evaluate(run))) throw new Error(`Still false after ${seconds} s of play: ${condition}`);
    },

    /** Lets time pass with no frames, as when the device sleeps. */
    sleep: (seconds) =>
      page.evaluate((ms) => {
        window.clock.elapsedMs += ms;
      }, seconds * 1000),

    async enterVr() {
      await page.getByRole('button', { name: 'Enter VR' }).dispatchEvent('click');
      await game.until(() => window.forest.state().inVr);
      await game.frames(3);
    },

    /**
     * Rasterises the next frame. Returns its RGBA `data`, top row first, with `width`, `height`, `pixel(x, y)` and
     * `rasterMs`, and saves it if given a `path`. For the overlays too, follow it with `page.screenshot`.
     */
    async picture(path) {
      const { rasterMs, dataUrl } = await page.evaluate(() => {
        const { meter, clock } = window;
        const finish = () => meter.gl?.getError();
        const { raster } = meter;
        finish();
        meter.raster = 'everything';
        const start = performance.now();
        clock.tick();
        meter.raster = raster;
        const { canvas } = window.forest.app.graphicsDevice;
        // Reading from the canvas waits for the rasteriser.
        const copy = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height });
        copy.getContext('2d').drawImage(canvas, 0, 0);
        copy.getContext('2d').getImageData(0, 0, 1, 1);
        return { rasterMs: performance.now() - start, dataUrl: copy.toDataURL() };
      });
      const file = Buffer.from(dataUrl.split(',')[1], 'base64');
      if (path) await mkdir(dirname(path), { recursive: true }).then(() => writeFile(path, file));
      const { width, height, data } = PNG.sync.read(file);
      const pixel = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
      return { width, height, data, pixel, rasterMs };
    },

    async close() {
      await browser.close();
      site.close();
    },
  };

  try {
    const search =
      typeof query === 'string'
        ? query
        : `?${new URLSearchParams({ quality: 'medium', ...(scene && { scene: 'test' }), ...query })}`;
    await page.goto(url + search);
    if (ready) await game.ready();
  } catch (error) {
    await game.close();
    throw new Error([error.message, ...errors].join('\n'), { cause: error });
  }
  return game;
}

/**
 * A page with no game, only the exports of `source` as `window.modules`. Paths start at the project's root:
 * `openModules("export * from './scripts/core/math/random'")`.
 */
export async function openModules(source, options) {
  const { outputFiles } = await build({
    stdin: { contents: source, loader: 'ts', resolveDir: fileURLToPath(new URL('../..', import.meta.url)) },
    bundle: true,
    globalName: 'modules',
    external: ['node:worker_threads'],
    write: false,
  });
  const files = {
    'index.html': '<!doctype html><meta charset="utf-8"><body><script src="modules.js"></script>',
    'modules.js': outputFiles[0].text,
  };
  return openGame({ ...options, files, ready: false });
}
