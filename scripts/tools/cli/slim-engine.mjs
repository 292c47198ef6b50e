// Keeps out of the first download the parts of the engine that tree shaking cannot: about a tenth of it.
import { readFile } from 'node:fs/promises';

/** The importers that may use the engine's extras: the desktop effects, and users' own scripts. */
const USES_EXTRAS = /[\\/](effects[\\/]render[\\/][^\\/]+|linear-frame\.ts|own-engine\.ts)$/;
const WITHOUT_EXTRAS = '?without-extras';

/** Clustered lighting and area lights. Only a user's script can turn them on. */
const UNUSED_LIGHTING = /playcanvas[\\/]src[\\/].*[\\/]glsl[\\/].*[\\/](clusteredLight\w*|ltc)\.js$/;
const NO_SHADER = { contents: "export default '';" };

/** @type {(hasScripts: boolean) => import('esbuild').Plugin} */
export const slimEngine = (hasScripts) => ({
  name: 'slim-engine',
  setup(bundler) {
    // esbuild puts all that one index exports into the chunk that its importers share, even what only one of them uses.
    bundler.onResolve({ filter: /^playcanvas$/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData === WITHOUT_EXTRAS || USES_EXTRAS.test(importer)) return undefined;
      const index = await bundler.resolve(path, { importer, kind, resolveDir, pluginData: WITHOUT_EXTRAS });
      return { ...index, suffix: WITHOUT_EXTRAS };
    });
    bundler.onLoad({ filter: /playcanvas[\\/]src[\\/]index\.js$/ }, async ({ path, suffix }) => {
      if (suffix !== WITHOUT_EXTRAS) return undefined;
      return { contents: (await readFile(path, 'utf8')).replace('export * from "./extras/index.js";', '') };
    });
    // The app only ever makes a WebGL device, so WebGPU's shaders are never compiled.
    bundler.onLoad({ filter: /playcanvas[\\/]src[\\/].*[\\/]wgsl[\\/]/ }, async ({ path }) => {
      const isOneShader = /^var \w+_default = `/.test(await readFile(path, 'utf8'));
      return isOneShader ? NO_SHADER : undefined;
    });
    if (!hasScripts) bundler.onLoad({ filter: UNUSED_LIGHTING }, () => NO_SHADER);
  },
});
