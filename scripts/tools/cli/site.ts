import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { describeProblem, SceneError } from '../../scene/problems';
import { SITE_ASSETS } from '../../scene/site-assets';
import { bundlePage, shippedScenes } from './bundler.mjs';
import { licencesFor } from './licences';
import { shaderFoldersOf, unusedShaders } from './own-shaders';
import { recordBuild } from './record-build';
import { readSceneOnDisk, type SceneOnDisk, shippedPath } from './scene-on-disk';
import { writePage } from './write-page';

/** Reads a scene, prints its warnings, and throws its errors. */
export async function requireScene(path: string): Promise<SceneOnDisk> {
  const reading = await readSceneOnDisk(path);
  if (!reading.scene) throw new SceneError(reading.problems);
  for (const warning of [...reading.problems, ...(await unusedShaders(reading))])
    console.error(describeProblem(warning));
  return reading;
}

/** Where the user's scene files go in the site. They keep their places beside each other, for `extends`. */
function sitePathsOf(paths: readonly string[]): string[] {
  let top = dirname(resolve(paths[0] ?? '.'));
  while (paths.some((path) => relative(top, path).startsWith(`..${sep}`))) top = dirname(top);
  return paths.map((path) => ['scenes', 'own', ...relative(top, path).split(sep)].join('/'));
}

/** A file that is up to date is left alone, because the server may be sending it to another tab. */
async function copyIfChanged(from: string, to: string): Promise<void> {
  const bytes = await readFile(from);
  if ((await readFile(to).catch(() => undefined))?.equals(bytes)) return;
  await mkdir(dirname(to), { recursive: true });
  await writeFile(to, bytes);
}

/** Scenes are copied as written, so that the page's messages give the lines that the user sees. */
export async function writeScenes(folder: string, { ownPaths, assetFolders }: SceneOnDisk): Promise<void> {
  await assetFolders.writeTo(folder);
  for (const name of await shippedScenes()) await copyIfChanged(shippedPath(name), join(folder, `scenes/${name}.json`));
  for (const [index, path] of sitePathsOf(ownPaths).entries()) await copyIfChanged(ownPaths[index], join(folder, path));
}

/** The scene's name in links, and its path in the site. */
export function ownSceneOf({ paths, ownPaths }: SceneOnDisk): { name: string; path: string } {
  const { name } = parse(paths[0]);
  return { name, path: sitePathsOf(ownPaths)[0] ?? `scenes/${name}.json` };
}

/** The files that `writeScenes` wrote under names that are the same in every build. */
async function readBuiltScenes(folder: string, { ownPaths }: SceneOnDisk): Promise<Record<string, string>> {
  const shipped = (await shippedScenes()).map((name) => `scenes/${name}.json`);
  const scenes: Record<string, string> = {};
  for (const path of [...shipped, ...sitePathsOf(ownPaths), `${SITE_ASSETS}/index.json`]) {
    scenes[path] = await readFile(join(folder, path), 'latin1');
  }
  return scenes;
}

/** Writes a site that opens on `reading`'s scene. */
export async function writeSite(
  folder: string,
  reading: SceneOnDisk,
  sourceMaps: boolean,
  live?: { scripts: string },
): Promise<void> {
  const { scriptFiles } = reading;
  const shaderFolders = shaderFoldersOf(reading);
  await writeScenes(folder, reading);
  const { files, sources } = await bundlePage(folder, {
    builtScenes: live ? {} : await readBuiltScenes(folder, reading),
    ownScene: ownSceneOf(reading),
    scriptFiles,
    shaderFolders,
    // The next save may need any of them.
    parts: live ? undefined : reading.parts,
    sourceMaps,
    live,
  });
  await writeFile(join(folder, 'licences.txt'), await licencesFor(sources));
  await writePage(folder, files);
  if (!live) await recordBuild(folder, reading.assetFolders.published.files);
}

/** The package's own site. Every scene in it must be sound. */
export async function writeShippedSite(folder: string): Promise<void> {
  const readings = await Promise.all((await shippedScenes()).map((name) => readSceneOnDisk(shippedPath(name))));
  const problems = new Map(readings.flatMap((reading) => reading.problems).map((one) => [describeProblem(one), one]));
  if (readings.some(({ scene }) => !scene)) throw new SceneError([...problems.values()]);
  await writeSite(folder, await requireScene(shippedPath('forest')), true);
}
