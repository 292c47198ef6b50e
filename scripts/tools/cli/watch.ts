import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { packageRoot } from './bundler.mjs';

/** Beside a scene, all under these is watched. */
const FOLDERS = ['assets', 'scripts', 'shaders'];
/** And of the files there, those that may be scenes or scripts. */
const BESIDE = /^[^.].*\.(jsonc?|m?[jt]s)$/i;

function namesIn(folder: string, recursive: boolean): string[] {
  try {
    return readdirSync(folder, { recursive, encoding: 'utf8' });
  } catch {
    return [];
  }
}

function stampOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${path} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

/**
 * A text that changes when any file that the world is made from does. Asking the disk each time, unlike being told
 * by it, works for editors that save by renaming, for folders that come later, and on shared drives.
 */
export function stampFiles(sceneFiles: Iterable<string>, otherFiles: Iterable<string>): string {
  const paths = new Set([...sceneFiles, ...otherFiles].map((path) => resolve(path)));
  const trees = [join(packageRoot, 'shaders')];
  for (const folder of new Set([...sceneFiles].map((path) => dirname(resolve(path))))) {
    for (const name of namesIn(folder, false)) if (BESIDE.test(name)) paths.add(join(folder, name));
    trees.push(...FOLDERS.map((name) => join(folder, name)));
  }
  for (const tree of trees) for (const name of namesIn(tree, true)) paths.add(join(tree, name));
  return [...paths].sort().map(stampOf).join('\n');
}
