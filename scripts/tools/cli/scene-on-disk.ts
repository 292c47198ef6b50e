import { createReadStream, existsSync, statSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { suggest } from '../../core/nearest-name';
import { LIMITS } from '../../scene/limits';
import type { Path } from '../../scene/merge';
import { type Place, Problems } from '../../scene/problems';
import { readScene, type SceneReading } from '../../scene/read-scene';
import { REPLACEABLE_SCRIPTS } from '../../scene/replaceable';
import type { KnownScripts } from '../../scene/rules';
import { locate, readChain, type SceneSource } from '../../scene/scene-chain';
import { AssetFolders } from '../importer/asset-folders';
import {
  bundleOwnScripts,
  importSource,
  packageRoot,
  readOwnAttributes,
  shadersIn,
  shippedScenes,
} from './bundler.mjs';
import { textsIn } from './code-texts';
import { garbledCode } from './garbled-code';
import { describeFailure, describeFileFault, Refusal, shown } from './messages';
import { readText } from './read-text.mjs';
import { partsFor, publishNamedIn } from './site-needs';

export interface SceneOnDisk extends SceneReading {
  /** The scene's file and those that it reaches by path. */
  ownPaths: string[];
  scriptFiles: string[];
  assetFolders: AssetFolders;
  /** The scripts that it was read with. */
  known: KnownScripts;
  /** The optional parts of the page that it needs. */
  parts: string[];
  /** Where in its files something is written. */
  placeOf(at: Path): Promise<Place>;
}

export interface ReadingOptions {
  /** Stands in for the scene's own file. */
  bytes?: Uint8Array;
  loadScripts?: (scriptFiles: string[]) => Promise<KnownScripts>;
}

const DEFINES_SCRIPT =
  /\bextends\s+((pc\.)?Script(Type)?\b|component\()|\bcreateScript\(|\bstatic\s+scriptName\b|\bfrom\s+['"]playcanvas\/scripts\//;

export function shippedPath(name: string): string {
  return shown(join(packageRoot, 'scenes', `${name}.json`));
}

async function scenesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return names.filter((name) => /^(?!\.|package|.*\.schema\.).*\.jsonc?$/.test(name));
}

/** The file that a command line means by SCENE: a path, with or without ".json", or a shipped scene's name. */
export async function findScene(typed: string | undefined): Promise<string> {
  if (typed === undefined) return shippedPath('forest');
  const file = [typed, `${typed}.json`].find((path) => existsSync(path) && !statSync(path).isDirectory());
  if (file) return shown(file);
  const names = await shippedScenes();
  if (names.includes(typed)) return shippedPath(typed);
  const folder = existsSync(typed) ? typed : dirname(typed);
  const advice = suggest(typed, [...(await scenesIn(folder)).map((name) => join(folder, name)), ...names]);
  throw new Refusal(
    `Cannot read the scene ${typed}: ${folder === typed ? 'it is a folder' : 'there is no such file'}. ${advice}`,
  );
}

/** Reads no more than it takes to tell that a file is too large. */
async function readBounded(path: string): Promise<Uint8Array> {
  try {
    return Buffer.concat(await createReadStream(path, { end: LIMITS.fileBytes }).toArray());
  } catch (error) {
    const others = existsSync(path) ? [] : await scenesIn(dirname(path));
    const advice = others.length > 0 ? ` ${suggest(basename(path), others)}` : '';
    throw new Error(describeFileFault(error) + advice);
  }
}

/** The files that define scripts, beside a scene or in a `scripts` folder there. */
async function findScriptFiles(scenePath: string): Promise<string[]> {
  const found: string[] = [];
  for (const folder of [dirname(scenePath), join(dirname(scenePath), 'scripts')]) {
    for (const name of (await readdir(folder).catch(() => [])).sort()) {
      if (!/(?<!\.d|\.min|\.test)\.m?[jt]s$/.test(name)) continue;
      const source = await readText(join(folder, name)).catch(() => '');
      if (DEFINES_SCRIPT.test(source)) found.push(await realpath(join(folder, name)));
    }
  }
  return found;
}

let shippedScripts: Promise<KnownScripts> | undefined;

export function loadShippedScripts(): Promise<KnownScripts> {
  shippedScripts ??= importSource('app/known-scripts.ts', { sharedEngine: true }).then(
    (module) => module.KNOWN_SCRIPTS,
  );
  return shippedScripts;
}

export async function loadOwnScripts(scriptFiles: string[], sharedEngine = false): Promise<KnownScripts> {
  const { KNOWN_SCRIPTS } = await importSource('app/known-scripts.ts', { scriptFiles, sharedEngine }).catch((error) => {
    if (error.errors) throw error;
    throw new Refusal(
      `A script failed as it was loaded (${scriptFiles.map(shown).join(', ')}): ${describeFailure(error)}`,
    );
  });
  const { shipped, own } = KNOWN_SCRIPTS as KnownScripts;
  const names = [...shipped, ...own].map(({ sceneName }) => sceneName);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice)
    throw new Refusal(`Two scripts are called "${twice}". Rename yours, in ${scriptFiles.map(shown).join(' or ')}.`);
  return KNOWN_SCRIPTS;
}

async function scriptFilesBeside(scenePaths: string[]): Promise<string[]> {
  return [...new Set((await Promise.all(scenePaths.map(findScriptFiles))).flat())];
}

/** Whether the scenes name a replaceable script that a script beside them names too, and so may be called. */
async function mayReplaceShipped(scenePaths: string[]): Promise<boolean> {
  const textOf = async (paths: string[]): Promise<string> =>
    (await Promise.all(paths.map(async (path) => basename(path) + (await readText(path).catch(() => ''))))).join();
  const scenes = await textOf(scenePaths);
  const named = REPLACEABLE_SCRIPTS.filter((name) => scenes.includes(`"${name}"`));
  const code = named.length > 0 ? (await textOf(await scriptFilesBeside(scenePaths))).toLowerCase() : '';
  return named.some((name) => code.includes(name.toLowerCase()));
}

/** Reads a scene as the page will. Scripts beside it are loaded only if it names one that may be theirs. */
export async function readSceneOnDisk(path: string, options: ReadingOptions = {}): Promise<SceneOnDisk> {
  const { bytes, loadScripts = loadOwnScripts } = options;
  const sceneNames = await shippedScenes();
  const named = new Set(sceneNames.map(shippedPath).filter((shipped) => shipped === path));
  let assetFolders = new AssetFolders([]);
  const source: SceneSource = {
    sceneNames,
    pathOfNamed(name) {
      named.add(shippedPath(name));
      return shippedPath(name);
    },
    pathFrom: (from, relative) => shown(resolve(dirname(from), relative)),
    nameOf: (file) => file,
    read: async (file) => (file === path && bytes) || readBounded(file),
    assetsFor(paths) {
      assetFolders = new AssetFolders(paths);
      return assetFolders.source;
    },
  };
  let known = await loadShippedScripts();
  let reading = await readScene(path, source, known);
  const firstNamed = reading.paths.findIndex((one) => named.has(one));
  const ownPaths = firstNamed < 0 ? reading.paths : reading.paths.slice(0, firstNamed);
  const wanted = reading.unknownScripts.length > 0 || (await mayReplaceShipped(ownPaths));
  const scriptFiles = wanted ? await scriptFilesBeside(ownPaths) : [];
  if (scriptFiles.length > 0) {
    known = await loadScripts(scriptFiles);
    reading = await readScene(path, source, known);
    const { problems } = await readOwnAttributes(scriptFiles);
    reading.problems.push(...problems.map((problem) => ({ ...problem, file: shown(problem.file) })));
  }
  const inputs = scriptFiles.length > 0 ? (await bundleOwnScripts(scriptFiles)).inputs : [];
  const shaders = await shadersIn(ownPaths.map((one) => join(dirname(one), 'shaders')));
  const ownShaders = Object.values(shaders).filter((one) => !one.startsWith(join(packageRoot, 'shaders')));
  const code = inputs.filter((one) => !one.endsWith('.bin'));
  const texts = await textsIn(code);
  const ownCode = code.filter((one) => !one.includes('node_modules'));
  reading.problems.push(
    ...(await garbledCode([...ownCode, ...ownShaders])),
    ...(texts.length > 0 ? await publishNamedIn(texts, assetFolders.published) : []),
  );
  const parts = partsFor(
    reading.scene,
    assetFolders.published.files,
    reading.assets.models,
    texts,
    scriptFiles.length > 0,
  );
  const placeOf = async (at: Path): Promise<Place> => locate((await readChain(path, source, new Problems())).files, at);
  return { ...reading, ownPaths, scriptFiles, assetFolders, known, parts, placeOf };
}
