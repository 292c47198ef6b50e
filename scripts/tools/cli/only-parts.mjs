import { readFile } from 'node:fs/promises';

/**
 * Leaves out of a page the optional parts that its site does not need, with all of the engine that only they use.
 * They cannot be loaded on demand instead: esbuild would put the engine's share of them in the first download.
 * @param {readonly string[] | undefined} wanted Left out, it is all of them.
 * @returns {import('esbuild').Plugin}
 */
export const onlyParts = (wanted) => ({
  name: 'only-parts',
  setup(bundler) {
    if (!wanted) return;
    bundler.onLoad({ filter: /scripts[\\/](app|scene)[\\/]optional[\\/]index\.ts$/ }, async ({ path }) => {
      const lines = (await readFile(path, 'utf8')).split('\n');
      const kept = lines.filter((line) => wanted.includes(/^export \{ (\w+) \}/.exec(line)?.[1] ?? ''));
      return { contents: [...kept, 'export {};'].join('\n'), loader: 'ts' };
    });
  },
});
