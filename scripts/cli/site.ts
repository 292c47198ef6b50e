import { copyFile, cp, mkdir, rm } from 'node:fs/promises';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { describeProblem, SceneError } from '../scene/problems';
import { bundlePage, packageRoot, shippedScenes } from './bundler.mjs';
import { readSceneOnDisk, type SceneOnDisk, shippedPath } from './scene-on-disk';

/** Reads a scene, prints its warnings, and throws its errors. */
export async function requireScene(path: string): Promise<SceneOnDisk> {
  const reading = await readSceneOnDisk(path);
  if (!reading.scene) throw new SceneError(reading.problems);
  for (const warning of reading.problems) console.error(describeProblem(warning));
  return reading;
}

/** Where the user's scene files go in the site. They keep their places beside each other, for `extends`. */
function sitePathsOf(paths: readonly string[]): string[] {
  let top = dirname(resolve(paths[0] ?? '.'));
  while (paths.some((path) => relative(top, path).startsWith(`..${sep}`))) top = dirname(top);
  return paths.map((path) => ['scenes', 'own', ...relative(top, path).split(sep)].join('/'));
}

/** Scenes are copied as written, so that the page's messages give the lines that the user sees. */
export async function writeScenes(folder: string, { ownPaths }: SceneOnDisk): Promise<void> {
  await cp(join(packageRoot, 'scenes'), join(folder, 'scenes'), { recursive: true });
  await rm(join(folder, 'scenes/own'), { recursive: true, force: true });
  for (const [index, path] of sitePathsOf(ownPaths).entries()) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await copyFile(ownPaths[index], join(folder, path));
  }
}

/** Writes a site that opens on `reading`'s scene. */
export async function writeSite(folder: string, reading: SceneOnDisk, sourceMaps: boolean): Promise<void> {
  const { paths, ownPaths, scriptFiles } = reading;
  const { name } = parse(paths[0]);
  const ownScene = { name, path: sitePathsOf(ownPaths)[0] ?? `scenes/${name}.json` };
  await bundlePage(folder, { ownScene, scriptFiles, sourceMaps });
  await cp(join(packageRoot, 'assets/page'), folder, { recursive: true });
  await writeScenes(folder, reading);
}

/** The package's own site. Every scene in it must be sound. */
export async function writeShippedSite(folder: string): Promise<void> {
  const readings = await Promise.all((await shippedScenes()).map((name) => readSceneOnDisk(shippedPath(name))));
  const problems = new Map(readings.flatMap((reading) => reading.problems).map((one) => [describeProblem(one), one]));
  if (readings.some(({ scene }) => !scene)) throw new SceneError([...problems.values()]);
  await writeSite(folder, await requireScene(shippedPath('forest')), true);
}
