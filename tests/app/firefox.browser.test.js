import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { STATIONS } from '../bench/stations.js';
import { serveSite } from '../support/site-server.js';

const { env } = process;
const onPath = (...names) =>
  (env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
const FIREFOX = [
  ...onPath('firefox-esr', 'firefox', 'firefox.exe'),
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  join(env.PROGRAMFILES ?? '', 'Mozilla Firefox/firefox.exe'),
].find(existsSync);
// On Linux, Firefox has no WebGL without a display.
const NEEDS_DISPLAY = process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY;
const XVFB = onPath('Xvfb').find(existsSync);

async function virtualDisplay() {
  const server = spawn(XVFB, ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  onTestFinished(() => server.kill());
  return `:${String(await once(server.stdout, 'data')).trim()}`;
}

/** Runs in the page. Mesa's software driver can take minutes over one anisotropically filtered frame. */
function hideAnisotropy() {
  const { getSupportedExtensions } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getSupportedExtensions = function () {
    return getSupportedExtensions.call(this).filter((name) => !name.includes('anisotropic'));
  };
}

/** The share of a band of rows, from 0 at the top to 1, whose pixels pass `test`. */
function shareOf({ data }, from, to, passes) {
  const [first, last] = [from, to].map((share) => Math.floor((share * data.length) / 4));
  let count = 0;
  for (let at = first; at < last; at++) if (passes(...data.subarray(4 * at, 4 * at + 3))) count++;
  return count / (last - first);
}

test.skipIf(!FIREFOX || (NEEDS_DISPLAY && !XVFB))(
  'in Firefox every shader links, the forest is drawn, and a key walks',
  async () => {
    const site = await serveSite(env.FOREST_TEST_SITE, {});
    onTestFinished(site.close);
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: FIREFOX,
      headless: !NEEDS_DISPLAY,
      env: { ...env, ...(NEEDS_DISPLAY && { DISPLAY: await virtualDisplay() }) },
      defaultViewport: { width: 320, height: 200 },
      extraPrefsFirefox: { 'webgl.force-enabled': true, 'network.dns.disabled': true, 'network.proxy.type': 0 },
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

    const { at, heading, date, weather } = STATIONS.lake;
    const options = { framesPerSecond: 60, dateMs: Date.parse(date), raster: 'offscreen' };
    const read = (name) => readFile(new URL(`../support/in-page/${name}.js`, import.meta.url), 'utf8');
    const prelude = await Promise.all(['meter', 'clock', 'inside'].map(read));
    await page.evaluateOnNewDocument(`window.harnessOptions = ${JSON.stringify(options)};\n${prelude.join('\n;\n')}`);
    await page.evaluateOnNewDocument(hideAnisotropy);
    await page.goto(`${site.url}?quality=medium&lat=-36.85&lon=174.76&at=${at}&heading=${heading}&weather=${weather}`);
    await page.evaluate(() => window.forest.ready);
    expect(await page.$$eval('.notice', (notices) => notices.map(({ textContent }) => textContent))).toEqual([]);

    const dataUrl = await page.evaluate(() => {
      window.meter.raster = 'everything';
      window.clock.tick();
      window.meter.raster = 'nothing';
      return window.forest.app.graphicsDevice.canvas.toDataURL();
    });
    const picture = PNG.sync.read(Buffer.from(dataUrl.split(',')[1], 'base64'));
    expect(shareOf(picture, 0, 0.3, (red, _green, blue) => blue > 150 && blue > red)).toBeGreaterThan(0.3);
    expect(shareOf(picture, 0.3, 1, (red, green, blue) => green > red && green > blue + 10)).toBeGreaterThan(0.2);

    await page.keyboard.down('KeyS');
    await page.evaluate(() => window.clock.run(60));
    const { x, z } = await page.evaluate(() => window.forest.state().position);
    expect(Math.hypot(x - at[0], z - at[1])).toBeGreaterThan(0.5);
    expect(errors).toEqual([]);
  },
);
