// All that the project asks of esbuild. It is JavaScript because it is what lets Node run the TypeScript.
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, extname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { parseAttributes } from './attribute-parser.mjs';
import { onlyParts } from './only-parts.mjs';
import { readText } from './read-text.mjs';
import { slimEngine } from './slim-engine.mjs';

/**
 * @typedef {object} Site What a user adds to the package's own site.
 * @property {{ name: string, path: string }} [ownScene] Their scene's name, and its path in the site.
 * @property {readonly string[]} [scriptFiles] The files of their scripts.
 * @property {readonly string[]} [shaderFolders] Where their shaders are. The first that has a file of a name wins.
 * @property {{ scripts: string }} [live] Set for a page that follows saves: the revision of their scripts.
 * @property {Record<string, string>} [builtScenes] By its path in the site, each scene file: a letter for each byte.
 * @property {readonly string[]} [parts] The optional parts that it needs. Left out, it has them all.
 * @property {boolean} [sharedEngine] Leaves the engine to Node, which loads it only once however often this is built.
 */

export const packageRoot = fileURLToPath(new URL('../../..', import.meta.url));
const sourceRoot = join(packageRoot, 'scripts') + sep;
const LENT_MODULES = /^(playcanvas|endless-forest)$/;

export async function shippedScenes() {
  const files = await readdir(join(packageRoot, 'scenes'));
  return files
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'))
    .sort();
}

/**
 * The path of each shader in `folders`, by its name. The first folder that has a file of a name wins.
 * @param {readonly string[]} folders
 */
export async function shadersIn(folders) {
  /** @type {Record<string, string>} */
  const paths = {};
  for (const folder of folders) {
    for (const file of (await readdir(folder, { recursive: true }).catch(() => [])).sort()) {
      if (/^[^.].*\.(glsl|vert|frag)$/.test(basename(file))) paths[basename(file)] ??= join(folder, file);
    }
  }
  return paths;
}

/**
 * The path of every shader, by its name: the package's own, unless one of `folders` has a file of that name.
 * @param {readonly string[]} [folders]
 */
export function findShaders(folders = []) {
  return shadersIn([...folders, join(packageRoot, 'shaders')]);
}

/**
 * Every shader by its name, without comments or indentation. The lines keep their numbers, for messages.
 * @param {readonly string[]} [folders]
 */
export async function readShaders(folders) {
  /** @type {Record<string, string>} */
  const chunks = {};
  const shipped = await findShaders();
  for (const [name, path] of Object.entries(await findShaders(folders))) {
    const source = (await readText(path)).replace(/\r\n?/g, '\n');
    chunks[name] = source.replace(/\/\/.*/g, '').replace(/^[^\S\n]+/gm, '');
    // By this the page knows which of a scene's copies are in a program that fails.
    if (shipped[name] && shipped[name] !== resolve(path))
      chunks[name] += `\n#define OWN_SHADER_${name.replace(/\W/g, '_')}\n`;
  }
  return chunks;
}

/** @type {import('esbuild').Plugin} */
const fromThePage = {
  name: 'from-the-page',
  setup: (bundler) => bundler.onResolve({ filter: LENT_MODULES }, ({ path }) => ({ path, external: true })),
};

/**
 * What the `@attribute` comments declare, in the user's scripts and in all that those import.
 * @param {readonly string[]} scriptFiles
 */
export async function readOwnAttributes(scriptFiles) {
  const options = { ...commonOptions({}), plugins: [fromThePage, ownScripts({ scriptFiles })], outdir: 'unwritten' };
  // The build that needs these tells of any mistake in the scripts, with its place.
  const found = await build({ ...options, entryPoints: [...scriptFiles], metafile: true, write: false }).catch(
    () => {},
  );
  const paths = Object.keys(found?.metafile.inputs ?? {})
    .filter((input) => /\.m?[jt]s$/.test(input))
    .map((input) => resolve(packageRoot, input));
  const sources = await Promise.all(paths.map(readText));
  return parseAttributes(scriptFiles, new Map(paths.map((path, index) => [path, sources[index]])));
}

/** @param {readonly string[]} scriptFiles */
async function listOwnModules(scriptFiles) {
  const { scripts = {} } = scriptFiles.length > 0 ? await readOwnAttributes(scriptFiles) : {};
  const modules = scriptFiles.map(
    (file, index) => `{ ...${JSON.stringify({ file: basename(file), parsed: scripts[file] })}, exports: own${index} }`,
  );
  return [
    ...scriptFiles.map((file, index) => `import * as own${index} from ${JSON.stringify(file)};`),
    `export const ownModules = [${modules}];`,
  ].join('\n');
}

/**
 * The code of `ownShaders`, which site.d.ts describes.
 * @param {readonly string[]} folders
 */
async function describeOwnShaders(folders) {
  const [shippedPaths, shipped] = [await findShaders(), await readShaders()];
  const own = Object.entries(await findShaders(folders)).filter(([name, path]) => resolve(path) !== shippedPaths[name]);
  const replaced = Object.fromEntries(own.flatMap(([name]) => (name in shipped ? [[name, shipped[name]]] : [])));
  if (Object.keys(replaced).length === 0) return 'undefined';
  /** @type {(path: string) => string} */
  const fromTheScene = (path) =>
    relative(join(folders.find((one) => !relative(one, path).startsWith('..')) ?? '', '..'), path);
  const paths = Object.fromEntries(own.map(([name, path]) => [name, fromTheScene(path).replaceAll(sep, '/')]));
  return `{ load: () => import('./scripts/tools/live/shader-copies.ts'), ...${JSON.stringify({ paths, replaced })} }`;
}

/** @param {Site} site */
export async function describeSite({ ownScene, scriptFiles = [], shaderFolders = [], builtScenes = {}, live }) {
  const load = `() => import('./scripts/tools/live/follow-saves.ts')`;
  return [
    await listOwnModules(scriptFiles),
    `export const ownScene = ${JSON.stringify(ownScene)};`,
    `export const shippedScenes = ${JSON.stringify(await shippedScenes())};`,
    `export const builtScenes = ${JSON.stringify(builtScenes)};`,
    `export const ownShaders = ${await describeOwnShaders(shaderFolders)};`,
    `export const served = ${Boolean(live)};`,
    `export const live = ${live && `{ load: ${load}, scripts: ${JSON.stringify(live.scripts)} }`};`,
  ].join('\n');
}

/** @type {(site: Site) => import('esbuild').Plugin} */
const virtualModules = (site) => ({
  name: 'virtual-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^virtual:(shaders|site)$/ }, ({ path }) => ({ path, namespace: 'virtual' }));
    bundler.onLoad({ filter: /shaders/, namespace: 'virtual' }, async () => ({
      contents: JSON.stringify(await readShaders(site.shaderFolders)),
      loader: 'json',
    }));
    bundler.onLoad({ filter: /site/, namespace: 'virtual' }, async () => ({
      contents: await describeSite(site),
      resolveDir: packageRoot,
    }));
  },
});

/**
 * Lets a user's scripts import the engine and this package wherever they are kept, or use `pc` as in the Editor.
 * @type {(site: Site) => import('esbuild').Plugin}
 */
const ownScripts = ({ scriptFiles = [] }) => ({
  name: 'own-scripts',
  setup(bundler) {
    if (scriptFiles.length === 0) return;
    bundler.onResolve({ filter: LENT_MODULES }, ({ path, importer }) => {
      if (importer.startsWith(sourceRoot)) return undefined;
      return { path: join(sourceRoot, path === 'playcanvas' ? 'app/own-engine.ts' : 'index.ts') };
    });
    bundler.onResolve({ filter: /^playcanvas\/scripts\// }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : bundler.resolve(path, { kind, resolveDir: packageRoot, pluginData: true }),
    );
    bundler.onLoad({ filter: /\.m?[jt]s$/ }, async ({ path }) => {
      const isScript = scriptFiles.includes(path);
      if (!isScript && (path.startsWith(sourceRoot) || path.includes(`${sep}node_modules${sep}`))) return undefined;
      const source = await readText(path);
      const usesGlobal = isScript && /\bpc\./.test(source) && !/\b(as|const|let|var|import)\s+pc\b/.test(source);
      // Imports are hoisted, and one at the end leaves the lines and columns of messages as they were.
      const contents = usesGlobal ? `${source}\nimport * as pc from 'playcanvas';` : source;
      return { contents, loader: extname(path).endsWith('ts') ? 'ts' : 'js' };
    });
  },
});

/** @type {(site: Site) => import('esbuild').BuildOptions} */
export const commonOptions = (site) => ({
  absWorkingDir: packageRoot,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  mainFields: ['browser', 'module', 'main'],
  external: ['node:worker_threads'],
  loader: { '.bin': 'binary' },
  // A tsconfig.json is not read inside node_modules, and the build must be the same there.
  tsconfigRaw: {},
  plugins: [virtualModules(site), ownScripts(site)],
  logLevel: 'silent',
});

/**
 * Bundles into `outdir` the page's code, a script for each `*-worker.ts`, and the style sheets. Unless the page follows
 * saves, each is named by its content. Returns the names of those that the page loads, and the paths of their sources.
 * @param {string} outdir
 * @param {Site & { sourceMaps?: boolean }} site
 */
export async function bundlePage(outdir, site) {
  /** @type {(folder: string, pattern: RegExp) => Promise<string[]>} */
  const find = async (folder, pattern) =>
    (await readdir(folder, { recursive: true })).filter((file) => pattern.test(file)).map((file) => join(folder, file));
  const common = commonOptions(site);
  const plugins = [
    ...(common.plugins ?? []),
    slimEngine(Boolean(site.live || site.scriptFiles?.length)),
    onlyParts(site.parts),
  ];
  const output = { outdir, metafile: true, entryNames: site.live ? '[name]' : '[name]-[hash]' };
  const code = { ...common, ...output, plugins, minify: true, sourcemap: site.sourceMaps };
  const scripts = await find(sourceRoot, /^main\.ts$|(?<!service)-worker\.ts$/);
  const styles = await find(join(packageRoot, 'assets/page'), /\.css$/);
  const results = await Promise.all([
    build({ ...code, entryPoints: scripts, splitting: true }),
    build({ ...output, absWorkingDir: packageRoot, entryPoints: styles, bundle: true, loader: { '.svg': 'file' } }),
    // Its address is its identity, and not every browser lets it import anything.
    build({ ...code, entryPoints: ['scripts/app/offline/service-worker.ts'], entryNames: '[name]', format: 'iife' }),
  ]);
  const outputs = results.flatMap(({ metafile }) => Object.entries(metafile?.outputs ?? {}));
  return {
    files: outputs.map(([path]) => basename(path)).filter((name) => /(?<!^service-worker)\.(js|css)$/.test(name)),
    sources: outputs
      .flatMap(([, { inputs }]) => Object.entries(inputs))
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([input]) => resolve(packageRoot, input)),
  };
}

/**
 * A module of scripts/ as a script to write into the page.
 * @param {string} file
 */
export async function bundleInline(file) {
  const entryPoints = [join(sourceRoot, file)];
  const { outputFiles } = await build({
    ...commonOptions({}),
    entryPoints,
    format: 'iife',
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * The user's scripts alone, for a page that is already running. The module's default export takes a `require` that
 * gives the page's own engine, so that old and new code share its classes.
 * @param {readonly string[]} scriptFiles
 */
export async function bundleOwnScripts(scriptFiles) {
  const { outputFiles, metafile } = await build({
    ...commonOptions({}),
    stdin: { contents: await listOwnModules(scriptFiles), resolveDir: packageRoot },
    plugins: [fromThePage, ownScripts({ scriptFiles })],
    format: 'cjs',
    banner: { js: 'export default (require, module = {}) => {' },
    footer: { js: 'return module.exports.ownModules; };' },
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs).filter((input) => input !== '<stdin>');
  return { code: outputFiles[0].text, inputs: inputs.map((input) => resolve(packageRoot, input)) };
}

const NODE_PACKAGES =
  /^(chokidar|http-server|selfsigned|meshoptimizer|@gltf-transform\/\w+|\.\/(bundler|editor-bundle)\.mjs)$/;

/**
 * Leaves the command's packages, and this file, to be loaded from where they are.
 * @type {import('esbuild').Plugin}
 */
const nodePackages = {
  name: 'node-packages',
  setup(bundler) {
    const { resolve } = createRequire(import.meta.url);
    bundler.onResolve({ filter: NODE_PACKAGES }, ({ path }) => ({
      path: pathToFileURL(resolve(path)).href,
      external: true,
    }));
  },
};

/** @type {import('esbuild').Plugin} */
const engineFromNode = {
  name: 'engine-from-node',
  setup(bundler) {
    const folder = createRequire(import.meta.url)
      .resolve('playcanvas')
      .replace(/[^/\\]+$/, '');
    const path = pathToFileURL(join(folder, 'playcanvas.mjs')).href;
    bundler.onResolve({ filter: /^playcanvas$/ }, () => ({ path, external: true }));
  },
};

/**
 * Compiles a module of scripts/ afresh, and imports it into this process.
 * @param {string} file
 * @param {Site} [site]
 */
export async function importSource(file, site = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'endless-forest-'));
  try {
    const outfile = join(folder, 'module.mjs');
    const options = commonOptions(site);
    const plugins = [...(options.plugins ?? []), nodePackages, ...(site.sharedEngine ? [engineFromNode] : [])];
    await build({ ...options, entryPoints: [join(sourceRoot, file)], outfile, external: ['node:*'], plugins });
    return await import(pathToFileURL(outfile).href);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
