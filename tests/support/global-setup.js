import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { buildSite } from '../../build.mjs';
import { launchOptions } from './find-browser.js';

/** Builds the site and starts the browser, once for a whole run. Returns the function that clears both away. */
export default async function setUp() {
  const folder = await mkdtemp(join(tmpdir(), 'endless-forest-test-'));
  await buildSite(folder);
  const browser = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
  process.env.FOREST_TEST_SITE = folder;
  process.env.FOREST_TEST_BROWSER = browser.wsEndpoint();
  return async () => {
    await browser.close();
    await rm(folder, { recursive: true, force: true });
  };
}
