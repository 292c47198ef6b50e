import { execFileSync } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { plainName } from '../../../scripts/engine/page/site-files';
import { installPackage } from '../../library/support';
import { userFolder } from './support';

test('the packed package builds a site outside the checkout', async () => {
  const { folder } = await userFolder({ 'world.json': { extends: 'forest' } });
  const { installed, manifest } = await installPackage(folder);
  const command = [join(installed, manifest.bin['endless-forest']), 'build', 'world.json', '--out', 'site'];
  execFileSync(process.execPath, command, { cwd: folder });
  const written = (await readdir(join(folder, 'site'), { recursive: true })).map(plainName);
  for (const file of ['index.html', 'main.js', 'chunk-worker.js', join('scenes', 'forest.json')]) {
    expect(written).toContain(file);
  }

  // The star data and each bundled package, with their terms in full; and not the tools that only the command uses.
  const sections = (await readFile(join(folder, 'site/licences.txt'), 'utf8')).split(/\n=+\n\n/);
  const bundled = [
    '@exodus/bytes',
    'astronomy-engine',
    'damerau-levenshtein',
    'jsonc-parser',
    'playcanvas',
    'simplex-noise',
    'tweakpane',
  ];
  expect(sections.slice(2).map((section) => section.split(' ')[0])).toEqual(bundled);
  expect(sections[1]).toContain('Redistributions in binary form');
  for (const section of sections) expect(section).toMatch(/\(c\).*AS IS/s);
});
