import setUp from './global-setup.js';
import { serveJobShelf } from './job-shelf.js';

/** Sets up the browser tests: what the benchmark has, and the shelf on which pages leave their workers' results. */
export default async function setUpProject() {
  const [tearDown, shelf] = await Promise.all([setUp(), serveJobShelf()]);
  process.env.FOREST_TEST_SHELF = shelf.url;
  return () => Promise.all([tearDown(), shelf.close()]);
}
