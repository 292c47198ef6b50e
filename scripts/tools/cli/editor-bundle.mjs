import { copyFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { packageRoot } from './bundler.mjs';
import { buildLibrary, exportedScripts } from './library.mjs';

/**
 * Writes the library as one module for the PlayCanvas Editor, with its licences beside it, and returns its scripts.
 * The module exports only `baseOf(className)`, since the engine registers every script that an uploaded module exports.
 * @param {string} outfile
 */
export async function bundleForEditor(outfile) {
  const library = await mkdtemp(join(tmpdir(), 'endless-forest-'));
  try {
    await buildLibrary(library);
    const scripts = await exportedScripts();
    const names = scripts.map(({ name }) => name).join();
    const contents = `import { ${names} } from './index.js';
      import { forEditor } from ${JSON.stringify(join(packageRoot, 'scripts/app/guest/for-editor.ts'))};
      export const baseOf = (name) => forEditor({ ${names} }[name]);`;
    await build({
      stdin: { contents, resolveDir: library },
      outfile,
      bundle: true,
      format: 'esm',
      target: 'es2022',
      minify: true,
      external: ['playcanvas'],
      logLevel: 'silent',
    });
    await copyFile(join(library, 'licences.txt'), join(dirname(outfile), 'licences.txt'));
    return scripts;
  } finally {
    await rm(library, { recursive: true, force: true });
  }
}
