import setUp, { startBrowser } from './global-setup.js';
import { serveJobShelf } from './job-shelf.js';

/** Sets up the browser tests. A browser links and draws for one page at a time, so each of Vitest's workers has its own. */
export default async function setUpProject({ config }) {
  const [tearDown, shelf, ...others] = await Promise.all([
    setUp(),
    serveJobShelf(),
    ...Array.from({ length: config.maxWorkers - 1 }, startBrowser),
  ]);
  process.env.FOREST_TEST_SHELF = shelf.url;
  process.env.FOREST_TEST_BROWSERS = [process.env.FOREST_TEST_BROWSER, ...others.map((one) => one.wsEndpoint())].join();
  return () => Promise.all([tearDown(), shelf.close(), ...others.map((one) => one.close())]);
}
