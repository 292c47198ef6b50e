// Writes the static site: `node build.mjs [FOLDER]`, by default into dist/. The bundling is in scripts/tools/cli/bundler.mjs.
import { realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importSource, packageRoot } from './scripts/tools/cli/bundler.mjs';

/** Checks the shipped scenes, bundles the scripts, workers and shaders, and writes them with the page into `folder`. */
export async function buildSite(folder) {
  const { writeShippedSite } = await importSource('tools/cli/site.ts');
  await writeShippedSite(resolve(folder));
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const dist = join(packageRoot, 'dist');
  // Only dist/ is known to hold nothing but an earlier build.
  if (!process.argv[2]) await rm(dist, { recursive: true, force: true });
  await buildSite(process.argv[2] ?? dist).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
