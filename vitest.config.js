import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { describeSite, readShaders } from './scripts/cli/bundler.mjs';

/** Gives unit tests the imports that the bundler gives the page. */
const bundledFiles = {
  name: 'bundled-files',
  enforce: 'pre',
  resolveId: (id) => (id.startsWith('virtual:') ? id : undefined),
  async load(id) {
    if (id === 'virtual:shaders') return `export default ${JSON.stringify(await readShaders())}`;
    if (id === 'virtual:site') return describeSite({});
    if (id.endsWith('.bin')) return `export default new Uint8Array([${(await readFile(id)).join()}])`;
  },
};

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [bundledFiles],
        test: {
          name: 'unit',
          include: ['tests/**/*.test.js'],
          exclude: ['tests/browser/**'],
          // The default leaves a core free, which on a small machine is half of them.
          maxWorkers: availableParallelism(),
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.js'],
          globalSetup: 'tests/browser/support/global-setup.js',
          // Drawing in software takes every core, so these run alone, after the unit tests.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
