import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../scripts/tools/cli/bundler.mjs';
import { CACHE } from './cache.js';

const git = (...words) => execFileSync('git', words, { cwd: packageRoot, stdio: 'pipe', maxBuffer: 2 ** 30 });

function hashOf(commit) {
  try {
    return String(git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`)).trim();
  } catch {
    const advice = 'Fetch its history, name another commit with --beside, or pass "--beside none".';
    throw new Error(`This copy of the repository has no commit "${commit}" to compare times with. ${advice}`);
  }
}

/** The folder of a commit's site. It is built once, with the packages that the commit had. */
export function siteOfCommit(commit) {
  const hash = hashOf(commit);
  const site = join(CACHE, hash);
  if (existsSync(site)) return site;
  console.error(`Building ${commit}…`);
  mkdirSync(CACHE, { recursive: true });
  const cwd = mkdtempSync(join(CACHE, 'source-'));
  try {
    execFileSync('tar', ['-xf', '-'], { cwd, input: git('archive', hash) });
    execSync('npm ci --omit=dev --prefer-offline --no-audit --no-fund && node build.mjs', { cwd, stdio: 'pipe' });
    renameSync(join(cwd, 'dist'), site);
    return site;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
