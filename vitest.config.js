import { readFile } from 'node:fs/promises';
import { defineConfig } from 'vitest/config';
import { describeSite, readShaders } from './scripts/tools/cli/bundler.mjs';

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

/** Vitest reads an import through a getter at each use, which slows the world's inner loops. This reads each once. */
const importsReadOnce = {
  name: 'imports-read-once',
  enforce: 'post',
  transform(source, id) {
    if (!id.endsWith('.ts')) return;
    const code = source.replace(/^import (\{[^}]*\}) from ("[^"]+");/gm, (_, names, path, at) => {
      return `import * as module${at} from ${path}; const ${names.replaceAll(' as ', ': ')} = module${at};`;
    });
    // No line has moved, so the source map holds.
    return { code, map: null };
  },
};

const EVERY_FEATURE = 'tests/support/every-feature.js';

const inNode = (test) => ({
  plugins: [bundledFiles, importsReadOnce],
  test: { testTimeout: 240_000, hookTimeout: 240_000, ...test },
});

// Loading the modules afresh for each file would add a minute. Only the attributes' test replaces any.
export default defineConfig({
  test: {
    projects: [
      inNode({
        name: 'attributes',
        include: ['tests/attributes/**/*.test.js'],
        // On a busy machine, growing a plant again for each of its attributes takes minutes.
        testTimeout: 400_000,
        setupFiles: ['tests/attributes/support/paint-once.js', EVERY_FEATURE],
      }),
      inNode({
        name: 'unit',
        include: ['tests/**/*.test.js'],
        exclude: ['tests/attributes/**', '**/*.browser.test.js'],
        setupFiles: EVERY_FEATURE,
        isolate: false,
        unstubEnvs: true,
      }),
      {
        test: {
          name: 'browser',
          include: ['tests/**/*.browser.test.js'],
          globalSetup: 'tests/support/browser-project.js',
          isolate: false,
          // Drawing in software takes every core, so these run one at a time.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
