import { execFileSync, execSync } from 'node:child_process';
import { mkdir, readdir, readFile, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { plainName } from '../../../scripts/engine/page/site-files';
import { packageRoot } from '../../../scripts/tools/cli/bundler.mjs';
import { userFolder } from './support';

test('the packed package builds a site outside the checkout', async () => {
  const { folder } = await userFolder({ 'world.json': { extends: 'forest' } });
  const installed = join(folder, 'node_modules/endless-forest');
  await mkdir(installed, { recursive: true });
  const tarball = execSync(`npm pack --silent --pack-destination "${installed}"`, {
    cwd: packageRoot,
    encoding: 'utf8',
  });
  execFileSync('tar', ['-xzf', tarball.trim(), '--strip-components=1'], { cwd: installed });

  // Linking only what it declares stands in for an install, without the network.
  const { dependencies, peerDependencies, bin } = JSON.parse(await readFile(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    await mkdir(dirname(join(folder, 'node_modules', name)), { recursive: true });
    await symlink(join(packageRoot, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  const command = [join(installed, bin['endless-forest']), 'build', 'world.json', '--out', 'site'];
  execFileSync(process.execPath, command, { cwd: folder });
  const written = (await readdir(join(folder, 'site'), { recursive: true })).map(plainName);
  for (const file of ['index.html', 'main.js', 'chunk-worker.js', join('scenes', 'forest.json')]) {
    expect(written).toContain(file);
  }

  // The star data and each bundled package, with their terms in full; and not the tools that only the command uses.
  const sections = (await readFile(join(folder, 'site/licences.txt'), 'utf8')).split(/\n=+\n\n/);
  const bundled = ['astronomy-engine', 'jsonc-parser', 'playcanvas', 'simplex-noise', 'tweakpane'];
  expect(sections.slice(2).map((section) => section.split(' ')[0])).toEqual(bundled);
  expect(sections[1]).toContain('Redistributions in binary form');
  for (const section of sections) expect(section).toMatch(/\(c\).*AS IS/s);
});
