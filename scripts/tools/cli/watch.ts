import type { Stats } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { packageRoot } from './bundler.mjs';

/** Beside a scene, all under these is watched, and of the files there, those that may be scenes or scripts. */
const BESIDE = /^(assets|scripts|shaders)([/\\]|$)|^[^./\\][^/\\]*\.(jsonc?|m?[jt]s)$|^$/i;
/** Shared drives, and Windows's own under WSL, send no events. */
export const POLL_MS = 100;

/** Calls `onChange` once it is watching, and then whenever a file that the world is made from changes. */
export function watchWorld(
  sceneFiles: Iterable<string>,
  otherFiles: Iterable<string>,
  onChange: () => void,
): FSWatcher {
  const files = new Set([...sceneFiles, ...otherFiles].map((path) => resolve(path)));
  const folders = [...new Set([...sceneFiles].map((path) => dirname(resolve(path))))];
  const shaders = join(packageRoot, 'shaders');
  // Files are watched through their folders, so that one which is deleted and comes back is still seen.
  const roots = new Set([shaders, ...[...files].map((path) => dirname(path))]);
  const isWanted = (path: string): boolean =>
    files.has(path) ||
    roots.has(path) ||
    path.startsWith(shaders + sep) ||
    folders.some((folder) => BESIDE.test(relative(folder, path)));
  const ignored = (path: string): boolean => !isWanted(resolve(path));
  return (
    watch([...roots], { ignored, ignoreInitial: true, usePolling: true, interval: POLL_MS, binaryInterval: POLL_MS })
      .on('ready', onChange)
      .on('all', onChange)
      // An older file of the same size, put back from a backup, makes no other event.
      .on('raw', (_event, _path, details) => (details as { curr?: Stats }).curr?.isFile() && onChange())
      // Reading the scene says what is wrong with a file, if the file matters.
      .on('error', onChange)
  );
}
