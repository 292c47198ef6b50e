import { spawnSync } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../scripts/tools/cli/bundler.mjs';
import { userFolder } from '../tools/cli/support';

const MODIFIERS = '(?:(?:static|readonly|private|protected|get|set) )*';
const DOCUMENTED = new RegExp(
  `(/\\*\\*(?:(?!\\*/)[^])*\\*/\n {4}${MODIFIERS})(?!constructor|export|function)(\\w+)`,
  'g',
);
const UNDERSCORED = new RegExp(`^( {4}${MODIFIERS})(_\\w+|impl)\\b`, 'gm');

test("outside scripts/engine, the source compiles against the engine's public members alone", async () => {
  const declared = await readFile(join(packageRoot, 'node_modules/playcanvas/build/playcanvas.d.ts'), 'utf8');
  const renamed = declared
    .replace(DOCUMENTED, (all, comment) => (/@(ignore|private|internal)\b/.test(comment) ? `${all}Hidden` : all))
    .replace(UNDERSCORED, '$&Hidden');
  const compilerOptions = {
    typeRoots: [join(packageRoot, 'node_modules/@types')],
    paths: { playcanvas: ['./engine.d.ts'] },
  };
  const { folder } = await userFolder({
    'engine.d.ts': renamed,
    'tsconfig.json': { extends: join(packageRoot, 'tsconfig.json'), compilerOptions },
  });
  const command = [join(packageRoot, 'node_modules/typescript/bin/tsc'), '--project', folder, '--pretty', 'false'];
  const { stdout } = spawnSync(process.execPath, command, { cwd: packageRoot, encoding: 'utf8' });
  const faults = stdout.split('\n').filter((line) => /^\S/.test(line));
  expect(faults.join()).toContain('scripts/engine/internals/frame-count.ts');
  expect(faults.filter((line) => !line.startsWith('scripts/engine/'))).toEqual([]);
});

test('nor does it reach an underscored one through a cast', async () => {
  const files = await readdir(join(packageRoot, 'scripts'), { recursive: true });
  const found = [];
  for (const file of files.filter((one) => one.endsWith('.ts') && !one.startsWith(`engine${sep}`))) {
    const source = await readFile(join(packageRoot, 'scripts', file), 'utf8');
    for (const [member] of source.matchAll(/[\w)\]?]\._+[a-z]\w*/g)) found.push(`${file}: ${member}`);
  }
  expect(found).toEqual([]);
});
