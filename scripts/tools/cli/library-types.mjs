// The library's declarations. This needs TypeScript, so it runs in a checkout, and an installed package has its result.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from './bundler.mjs';
import { registeredFeatures } from './library.mjs';

const RELATIVE_IMPORT = /((?:from|import|module) ?\(?['"])(\.[^'"]*)(?=['"])/g;

/**
 * Gives each import its ending, which an app that resolves modules as Node does needs.
 * @param {string} path
 */
async function spellOutImports(path) {
  const spelt = (await readFile(path, 'utf8')).replace(RELATIVE_IMPORT, (all, _, target) =>
    existsSync(join(dirname(path), `${target}.d.ts`)) ? `${all}.js` : `${all}/index.js`,
  );
  await writeFile(path, spelt);
}

/**
 * Writes index.d.ts, and the declarations that it imports in types/.
 * @param {string} outdir
 */
export async function writeTypes(outdir) {
  const types = join(outdir, 'types');
  const compiler = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const project = join(packageRoot, 'tsconfig.library.json');
  await promisify(execFile)(process.execPath, [compiler, '--project', project, '--outDir', types]);
  const files = (await readdir(types, { recursive: true })).filter((file) => file.endsWith('.d.ts'));
  await Promise.all(files.map((file) => spellOutImports(join(types, file))));
  // Each feature adds its own parts to the stage's type.
  const parts = (await registeredFeatures()).map((feature) => `import './types/features/${feature}/register.js';\n`);
  await writeFile(join(outdir, 'index.d.ts'), `${parts.join('')}export * from './types/index.js';\n`);
}
