// All that the project asks of esbuild. It is JavaScript because it is what lets Node run the TypeScript.
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { slimEngine } from './slim-engine.mjs';

/**
 * @typedef {object} Site What a user adds to the package's own site.
 * @property {{ name: string, path: string }} [ownScene] Their scene's name, and its path in the site.
 * @property {readonly string[]} [scriptFiles] The files of their scripts.
 * @property {readonly string[]} [shaderFolders] Where their shaders are. The first that has a file of a name wins.
 * @property {{ scripts: string }} [live] Set for a page that follows saves: the revision of their scripts.
 * @property {boolean} [sharedEngine] Leaves the engine to Node, which loads it only once however often this is built.
 */

export const packageRoot = fileURLToPath(new URL('../..', import.meta.url));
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
 * The path of every shader, by its name: the package's own, unless one of `folders` has a file of that name.
 * @param {readonly string[]} [folders]
 */
export async function findShaders(folders = []) {
  /** @type {Record<string, string>} */
  const paths = {};
  for (const folder of [...folders, join(packageRoot, 'shaders')]) {
    for (const file of (await readdir(folder, { recursive: true }).catch(() => [])).sort()) {
      if (/^[^.].*\.(glsl|vert|frag)$/.test(basename(file))) paths[basename(file)] ??= join(folder, file);
    }
  }
  return paths;
}

/**
 * Every shader by its name, without comments or indentation. The lines keep their numbers, for messages.
 * @param {readonly string[]} [folders]
 */
export async function readShaders(folders) {
  /** @type {Record<string, string>} */
  const chunks = {};
  for (const [name, path] of Object.entries(await findShaders(folders))) {
    const source = (await readFile(path, 'utf8')).replace(/\r\n?/g, '\n');
    chunks[name] = source.replace(/\/\/.*/g, '').replace(/^[^\S\n]+/gm, '');
  }
  return chunks;
}

/** @param {readonly string[]} scriptFiles */
function listOwnModules(scriptFiles) {
  const modules = scriptFiles.map((file, index) => `{ file: ${JSON.stringify(basename(file))}, exports: own${index} }`);
  return [
    ...scriptFiles.map((file, index) => `import * as own${index} from ${JSON.stringify(file)};`),
    `export const ownModules = [${modules}];`,
  ].join('\n');
}

/** @param {Site} site */
export async function describeSite({ ownScene, scriptFiles = [], live }) {
  const load = `() => import('./scripts/live/follow-saves.ts')`;
  return [
    listOwnModules(scriptFiles),
    `export const ownScene = ${JSON.stringify(ownScene)};`,
    `export const shippedScenes = ${JSON.stringify(await shippedScenes())};`,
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
      return { path: join(sourceRoot, 'app', path === 'playcanvas' ? 'own-engine.ts' : 'library.ts') };
    });
    bundler.onLoad({ filter: /\.m?[jt]s$/ }, async ({ path }) => {
      if (!scriptFiles.includes(path)) return undefined;
      const source = await readFile(path, 'utf8');
      const usesGlobal = /\bpc\./.test(source) && !/\b(as|const|let|var|import)\s+pc\b/.test(source);
      // Imports are hoisted, and one at the end leaves the lines and columns of messages as they were.
      const contents = usesGlobal ? `${source}\nimport * as pc from 'playcanvas';` : source;
      return { contents, loader: extname(path).endsWith('ts') ? 'ts' : 'js' };
    });
  },
});

/** @type {(site: Site) => import('esbuild').BuildOptions} */
const commonOptions = (site) => ({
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
 * Bundles the page's code into `outdir`: main.js, and a script for each `*-worker.ts`. Returns the paths of the files
 * that went into it.
 * @param {string} outdir
 * @param {Site & { sourceMaps?: boolean }} site
 */
export async function bundlePage(outdir, site) {
  const workers = (await readdir(sourceRoot, { recursive: true })).filter((file) => file.endsWith('-worker.ts'));
  const entryPoints = ['main.ts', ...workers].map((file) => ({
    in: join(sourceRoot, file),
    out: basename(file, '.ts'),
  }));
  const common = commonOptions(site);
  const plugins = [...(common.plugins ?? []), slimEngine];
  const options = { ...common, plugins, outdir, minify: true, sourcemap: site.sourceMaps, metafile: true };
  const results = [
    await build({
      ...options,
      entryPoints: entryPoints.filter(({ out }) => out !== 'service-worker'),
      splitting: true,
    }),
    // Not every browser lets a service worker import anything.
    await build({ ...options, entryPoints: entryPoints.filter(({ out }) => out === 'service-worker'), format: 'iife' }),
  ];
  return results
    .flatMap(({ metafile }) => Object.values(metafile?.outputs ?? {}))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([input]) => resolve(packageRoot, input));
}

/**
 * The user's scripts alone, for a page that is already running. The module's default export takes a `require` that
 * gives the page's own engine, so that old and new code share its classes.
 * @param {readonly string[]} scriptFiles
 */
export async function bundleOwnScripts(scriptFiles) {
  /** @type {import('esbuild').Plugin} */
  const fromThePage = {
    name: 'from-the-page',
    setup: (bundler) => bundler.onResolve({ filter: LENT_MODULES }, ({ path }) => ({ path, external: true })),
  };
  const { outputFiles, metafile } = await build({
    ...commonOptions({}),
    stdin: { contents: listOwnModules(scriptFiles), resolveDir: packageRoot },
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

const NODE_PACKAGES = /^(http-server|selfsigned|pngjs|jpeg-js|meshoptimizer|@gltf-transform\/\w+|\.\/bundler\.mjs)$/;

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
