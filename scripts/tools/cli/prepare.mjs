// Writes lib/, which the package's `exports` name. npm runs this on an install in a checkout or from git, and on a pack.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from './bundler.mjs';
import { buildLibrary } from './library.mjs';
import { writeTypes } from './library-types.mjs';

const lib = join(packageRoot, 'lib');
await rm(lib, { recursive: true, force: true });
await buildLibrary(lib);
await writeTypes(lib).catch((error) => {
  // A checkout that was installed with --omit=dev has no TypeScript, and serves and builds sites without it.
  if (error.code !== 'MODULE_NOT_FOUND') throw error;
  console.warn('lib/ has no type declarations, since TypeScript is not installed.');
});
