// Builds the package as a library, for someone else's PlayCanvas app and bundler. `npm install` runs it, as `prepare`.
//
// `buildLibrary(outdir)` writes plain ESM that imports nothing but 'playcanvas':
//   index.js          all that scripts/index.ts exports
//   NAME.js           one script, such as sky-controller.js, which exports SkyController
//   authoring.js      the helpers for writing scripts
//   shared-HASH.js    what several of those need. A feature's shaders, data and worker are inlined with its code.
// `writeTypes(outdir)`, in library-types.mjs, adds index.d.ts and types/. The package holds both, in lib/.
import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { build } from 'esbuild';
import { bundleInline, commonOptions, findShaders, importSource, packageRoot, readShaders } from './bundler.mjs';
import { readForLibrary } from './library-sources.mjs';

const FEATURES = join(packageRoot, 'scripts/features');

/** @type {(...path: string[]) => string} */
const specifier = (...path) => JSON.stringify(join(packageRoot, 'scripts', ...path));

/** The scripts that the package exports: each one's class name, its feature, and its file's name in that and in lib/. */
export async function exportedScripts() {
  const index = await readFile(join(packageRoot, 'scripts/index.ts'), 'utf8');
  return [...index.matchAll(/export \{([^}]+)\} from '\.\/features\/([\w-]+)'/g)].flatMap(([, names, feature]) =>
    (names.match(/\w+/g) ?? []).map((name) => ({ name, feature, file: name.replace(/\B[A-Z]/g, '-$&').toLowerCase() })),
  );
}

/** The features with state or uniforms. Shaders and scripts read each other's, so a library module registers them all. */
export async function registeredFeatures() {
  return (await readdir(FEATURES)).filter((feature) => existsSync(join(FEATURES, feature, 'register.ts'))).sort();
}

/** By a script's name in scenes, the attributes that the shipped forest gives it. An app that gives none gets these. */
async function forestAttributes() {
  const { entities } = JSON.parse(await readFile(join(packageRoot, 'scenes/forest.json'), 'utf8'));
  return Object.assign({}, ...Object.values(entities).map(({ components }) => components?.script?.scripts));
}

/**
 * The GLSL that defines every feature's constants.
 * @param {string[]} registers The imports that register them.
 */
async function shaderConstants(registers) {
  const contents = `${registers.join('')} import ${specifier('engine/graphics.ts')};
    export { declareShaderConstants } from ${specifier('engine/shader-constants.ts')};`;
  const stdin = { contents, resolveDir: packageRoot };
  const { outputFiles } = await build({ ...commonOptions({}), stdin, write: false });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).declareShaderConstants();
}

/** The code of each `library:NAME` module: the entries, and a module for each shader and each feature's set of them. */
async function generatedModules() {
  const [shaders, paths, forest] = [await readShaders(), await findShaders(), await forestAttributes()];
  const registers = (await registeredFeatures()).map((one) => `import ${specifier('features', one, 'register.ts')};`);
  const guest = `${registers.join('')} export { offerScript } from ${specifier('app/guest/offer-script.ts')};`;
  /** @type {Record<string, string>} */
  const modules = { guest, authoring: `import 'library:guest'; export * from ${specifier('authoring.ts')};` };
  modules.constants = `export const declareShaderConstants = () => ${JSON.stringify(await shaderConstants(registers))};`;
  for (const { name, feature, file } of await exportedScripts()) {
    const { attributes = {} } = forest[name[0].toLowerCase() + name.slice(1)] ?? {};
    modules[file] = `import { offerScript } from 'library:guest';
      import { ${name} } from ${specifier('features', feature, `${file}.ts`)};
      offerScript(${name}, ${JSON.stringify(attributes)});
      export { ${name} };`;
  }
  for (const [name, source] of Object.entries(shaders)) {
    const included = [...source.matchAll(/^#include\s+"([^"]+)"/gm)].map(([, chunk]) => `${chunk}.glsl`);
    modules[name] = `import sources from 'virtual:shaders';
      ${included.map((chunk) => (chunk in shaders ? `import 'library:${chunk}';` : '')).join('')}
      sources[${JSON.stringify(name)}] = ${JSON.stringify(source)};`;
  }
  for (const feature of await readdir(FEATURES)) {
    const folders = [feature, 'common'].map((folder) => join(packageRoot, 'shaders', folder, sep));
    const own = Object.keys(paths).filter((name) => folders.some((folder) => paths[name].startsWith(folder)));
    modules[`shaders/${feature}`] = own.map((name) => `import 'library:${name}';`).join('');
  }
  return modules;
}

/** @type {(modules: Record<string, string>) => import('esbuild').Plugin} */
const asLibrary = (modules) => ({
  name: 'as-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^library:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'library' }));
    bundler.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
      contents: modules[path],
      resolveDir: packageRoot,
    }));
    // The list of shaders starts empty, and code that draws brings its own feature's.
    bundler.onLoad({ filter: /^virtual:shaders$/, namespace: 'virtual' }, () => ({ contents: 'export default {};' }));
    bundler.onResolve({ filter: /[\\/]shader-constants$/ }, () => ({ path: 'constants', namespace: 'library' }));
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({ contents: await readForLibrary(path), loader: 'ts' }));
    bundler.onResolve({ filter: /[\\/]worker-file$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'worker-inline.ts'),
    }));
    bundler.onResolve({ filter: /^virtual:chunk-worker$/ }, ({ path }) => ({ path, namespace: 'worker' }));
    bundler.onLoad({ filter: /./, namespace: 'worker' }, async () => ({
      contents: await bundleInline('features/terrain/chunk-worker.ts'),
      loader: 'text',
    }));
  },
});

/**
 * Writes the library's modules, and the licences of what is in them, into `outdir`. Returns the names of the modules.
 * @param {string} outdir
 * @param {{ extension?: string }} [options] Another ending for the modules, such as `.mjs`.
 */
export async function buildLibrary(outdir, { extension = '.js' } = {}) {
  const entries = ['authoring', ...(await exportedScripts()).map(({ file }) => file)];
  const common = commonOptions({});
  const { metafile } = await build({
    ...common,
    entryPoints: entries.map((out) => ({ in: `library:${out}`, out })),
    external: ['playcanvas'],
    plugins: [asLibrary(await generatedModules()), ...(common.plugins ?? [])],
    splitting: true,
    chunkNames: 'shared-[hash]',
    outExtension: { '.js': extension },
    outdir: resolve(outdir),
    metafile: true,
  });
  // With `sideEffects` in package.json, this lets a bundler leave out each module whose export is not used.
  const index = entries.map((entry) => `export * from './${entry}${extension}';\n`).join('');
  await writeFile(join(outdir, `index${extension}`), index);
  const { licencesFor } = await importSource('tools/cli/licences.ts');
  const inputs = Object.keys(metafile.inputs).map((input) => resolve(packageRoot, input));
  await writeFile(join(outdir, 'licences.txt'), await licencesFor(inputs));
  return (await readdir(outdir)).filter((file) => file.endsWith(extension));
}
