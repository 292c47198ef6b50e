import { execFile, execSync } from 'node:child_process';
import { cp, mkdir, mkdtemp, readFile, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { packageRoot } from '../../scripts/tools/cli/bundler.mjs';
import { openGame } from '../support/game.js';

const run = promisify(execFile);

/** Unpacks the packed package into a folder's node_modules. Linking only what it declares stands in for the network. */
export async function installPackage(folder) {
  const installed = join(folder, 'node_modules/endless-forest');
  await mkdir(installed, { recursive: true });
  const tarball = execSync(`npm pack --silent --pack-destination "${installed}"`, { cwd: packageRoot });
  await run('tar', ['-xzf', String(tarball).trim(), '--strip-components=1'], { cwd: installed });
  const manifest = JSON.parse(await readFile(join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    await mkdir(dirname(join(folder, 'node_modules', name)), { recursive: true });
    await symlink(join(packageRoot, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return { installed, manifest };
}

/** Someone else's project, outside the checkout, with the package and the examples in it. */
export async function createProject() {
  const folder = await mkdtemp(join(tmpdir(), 'their app '));
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }');
  await cp(join(packageRoot, 'tests/library/examples'), folder, { recursive: true });
  await installPackage(folder);
  return folder;
}

/** Resolves with the compiler's complaints. */
export async function typeCheck(cwd, files, module) {
  const compiler = join(packageRoot, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--target', 'es2022', '--module', module];
  return (await run(process.execPath, [compiler, ...flags, ...files], { cwd }).catch((failure) => failure)).stdout;
}

const BUNDLERS = {
  async esbuild(root, outdir) {
    // The engine's debug build reports each texture that a shader is left without.
    const options = { conditions: ['development'], bundle: true, minify: true, format: 'esm', logLevel: 'error' };
    // The engine itself asks for this.
    await esbuild({ ...options, entryPoints: [join(root, 'main.js')], outdir, external: ['node:worker_threads'] });
    await cp(join(root, 'index.html'), join(outdir, 'index.html'));
  },
  vite: (root, outDir) => vite({ root, base: './', configFile: false, logLevel: 'error', build: { outDir } }),
};

const PAGE = '<!doctype html><body style="margin:0"><canvas></canvas><script type="module" src="./main.js"></script>';

/** Bundles a page whose script is `main`, with no plugins. Returns the site's folder. */
export async function bundle(project, bundler, main) {
  const root = await mkdtemp(join(project, 'page-'));
  await writeFile(join(root, 'index.html'), PAGE);
  await writeFile(join(root, 'main.js'), main);
  await BUNDLERS[bundler](root, join(root, 'site'));
  return join(root, 'site');
}

/** Counts what a page has started and not ended. */
function watchLeftovers() {
  const open = { workers: 0, audio: 0 };
  for (const [name, end, kind] of [
    ['Worker', 'terminate', 'workers'],
    ['AudioContext', 'close', 'audio'],
  ]) {
    const Real = window[name];
    window[name] = class extends Real {
      constructor(...parts) {
        super(...parts);
        open[kind]++;
      }
      [end]() {
        open[kind]--;
        return super[end]();
      }
    };
  }
  window.stillOpen = open;
}

/** Opens a site whose page sets `window.forest` to something with an `app`, and waits for its first stage to load. */
export async function openApp(folder) {
  const game = await openGame({
    folder,
    query: '',
    ready: false,
    pictures: true,
    size: [480, 270],
    before: watchLeftovers,
  });
  const loaded = game.page.waitForFunction('window.stage?.loading.finished', null, { polling: 50 });
  const failed = new Promise((_, reject) =>
    game.errors.length ? reject(game.errors) : game.page.once('pageerror', reject),
  );
  await Promise.race([loaded, failed]);
  return game;
}
