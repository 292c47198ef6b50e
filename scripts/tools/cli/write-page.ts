import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { plainName } from '../../engine/page/site-files';
import { bundleInline, packageRoot } from './bundler.mjs';

/** Writes index.html and its icons. `files` are the scripts and styles of the build, by their names in the site. */
export async function writePage(folder: string, files: readonly string[]): Promise<void> {
  const source = join(packageRoot, 'assets/page');
  const isBundled = (path: string): boolean => /(\.css|ridges\.svg|index\.html)$/.test(path);
  await cp(source, folder, { recursive: true, filter: (path) => !isBundled(path) });
  const watch = await bundleInline('app/boot-watch.ts');
  const page = (await readFile(join(source, 'index.html'), 'utf8'))
    .replace(/(?<=(href|src)=")[^"]+/g, (name) => files.find((file) => plainName(file) === name) ?? name)
    .replace(/(?<=<meta name="files" content=")/, files.join(' '))
    .replace(/(?<=<script id="boot-watch">)/, () => watch);
  await writeFile(join(folder, 'index.html'), page);
}
