import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { packageRoot } from './bundler.mjs';

const SETTINGS = 'tsconfig.json';

/** Whether an editor finds a package from `folder` by itself. */
function isInstalled(name: string, folder: string): boolean {
  if (existsSync(join(folder, 'node_modules', name))) return true;
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}

/** The way from `folder` to the declarations of each package that scripts may import without installing it. */
function pathsFrom(folder: string): Record<string, string[]> {
  const engine = dirname(createRequire(join(packageRoot, 'package.json')).resolve('playcanvas'));
  const types = { 'endless-forest': join(packageRoot, 'lib/index.d.ts'), playcanvas: join(engine, 'playcanvas.d.ts') };
  const wayTo = (file: string): string => {
    const way = relative(folder, file).replaceAll(sep, '/');
    return isAbsolute(way) ? way : `./${way}`;
  };
  const missing = Object.entries(types).filter(([name]) => !isInstalled(name, folder));
  return Object.fromEntries(missing.map(([name, file]) => [name, [wayTo(file)]]));
}

/** Lets an editor complete the scripts in `folder`. Settings of the user's are left alone: it returns what they lack. */
export async function writeTypeSettings(folder: string): Promise<string | undefined> {
  const paths = pathsFrom(resolve(folder));
  const needsPaths = Object.keys(paths).length > 0;
  const theirs = [SETTINGS, 'jsconfig.json'].find((name) => existsSync(join(folder, name)));
  if (theirs) {
    const advice = `${theirs} is left as it is. To complete scripts, its "compilerOptions" need "paths": ${JSON.stringify(paths)}`;
    return needsPaths ? advice : undefined;
  }
  const compilerOptions = {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    allowJs: true,
    noEmit: true,
    skipLibCheck: true,
    ...(needsPaths && { paths }),
  };
  const settings = JSON.stringify({ compilerOptions, include: ['*', 'scripts'] }, null, 2);
  const purpose = '// This lets your editor complete and check your scripts. Serving and building do not read it.';
  await writeFile(join(folder, SETTINGS), `${purpose}\n${settings}\n`, { flag: 'wx' });
}
