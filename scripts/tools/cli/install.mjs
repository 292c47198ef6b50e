// Runs before `npm start` and `npm test`, and installs the dependencies unless they are all in place. It can use none.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('../../../', import.meta.url);

/** @param {string} path */
function readJson(path) {
  try {
    return JSON.parse(readFileSync(new URL(path, root), 'utf8'));
  } catch {
    return undefined;
  }
}

if (process.versions.node.localeCompare('20.19', 'en', { numeric: true }) < 0) {
  console.error(`Endless Forest needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const locked = Object.entries(readJson('package-lock.json')?.packages ?? {});
const missing = locked.some(
  ([path, { version, optional }]) => path && !optional && readJson(`${path}/package.json`)?.version !== version,
);
if (missing) {
  console.log('Installing the dependencies…');
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
