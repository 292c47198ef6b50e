import { dirname, join } from 'node:path';
import { suggest } from '../../core/nearest-name';
import type { Problem } from '../../scene/problems';
import { findShaders, readShaders } from './bundler.mjs';
import { shown } from './messages';
import type { SceneOnDisk } from './scene-on-disk';

/** `shaders/` beside the scene, and then beside each of the user's files that it extends. */
export function shaderFoldersOf({ ownPaths }: SceneOnDisk): string[] {
  return [...new Set(ownPaths.map((path) => join(dirname(path), 'shaders')))];
}

/** A file with a misspelt name would otherwise do nothing, in silence. */
export async function unusedShaders(reading: SceneOnDisk): Promise<Problem[]> {
  const folders = shaderFoldersOf(reading);
  const shipped = Object.keys(await findShaders());
  const sources = Object.values(await readShaders(folders)).join('\n');
  return Object.entries(await findShaders(folders))
    .filter(([name]) => !shipped.includes(name) && !sources.includes(`"${name.replace(/\.glsl$/, '')}"`))
    .map(([name, path]) => ({
      file: shown(path),
      line: 1,
      column: 1,
      severity: 'warning',
      cause: `This replaces no shader, and none includes it. ${suggest(name, shipped)}`,
    }));
}
