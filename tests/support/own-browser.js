// Gives each of Vitest's workers one of the browsers that browser-project.js started.
const { env } = process;
env.FOREST_TEST_BROWSER = env.FOREST_TEST_BROWSERS.split(',')[env.VITEST_POOL_ID - 1];
