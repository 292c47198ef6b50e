// Keeps out of the first download the parts of the engine that tree shaking cannot: about a tenth of it.
import { readFile } from 'node:fs/promises';

/** The importers that may use the engine's extras: the desktop effects, and users' own scripts. */
const USES_EXTRAS = /[\\/](effects[\\/]render[\\/][^\\/]+|linear-frame\.ts|own-engine\.ts)$/;
const WITHOUT_EXTRAS = '?without-extras';

/** @type {import('esbuild').Plugin} */
export const slimEngine = {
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
      return isOneShader ? { contents: "export default '';" } : undefined;
    });
  },
};
