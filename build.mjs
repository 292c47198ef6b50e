// Writes the static site: `node build.mjs [FOLDER]`, by default into dist/.
import { cp, readdir, readFile, rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('.', import.meta.url));

/** Provides `virtual:shaders`: every file in shaders/, by its name, without comments or indentation. */
const shaderChunks = {
  name: 'shader-chunks',
  setup(bundler) {
    bundler.onResolve({ filter: /^virtual:shaders$/ }, ({ path }) => ({ path, namespace: 'shaders' }));
    bundler.onLoad({ filter: /./, namespace: 'shaders' }, async () => {
      const folder = join(root, 'shaders');
      const chunks = {};
      for (const file of await readdir(folder, { recursive: true })) {
        if (!/\.(glsl|vert|frag)$/.test(file)) continue;
        const source = await readFile(join(folder, file), 'utf8');
        chunks[basename(file)] = source.replace(/\/\/.*/g, '').replace(/^\s+/gm, '');
      }
      return { contents: JSON.stringify(chunks), loader: 'json' };
    });
  },
};

export async function buildSite(outdir = join(root, 'dist')) {
  await rm(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: { main: 'scripts/main.ts', 'chunk-worker': 'scripts/world/chunk-worker.ts' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    sourcemap: true,
    external: ['node:worker_threads'],
    loader: { '.bin': 'binary' },
    plugins: [shaderChunks],
    logLevel: 'warning',
  });
  await cp(join(root, 'assets/page'), outdir, { recursive: true });
  await cp(join(root, 'scenes'), join(outdir, 'scenes'), { recursive: true });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildSite(process.argv[2] && resolve(process.argv[2]));
