import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../scripts/tools/cli/bundler.mjs';
import { installPackage } from '../../library/support.js';
import { userFolder } from './support.js';

const VANE = `import { component, quantity } from 'endless-forest';
import { Vec3 } from 'playcanvas';

export class Vane extends component('vane', { lag: quantity(1, [0, 5], 's', 'How slowly it turns.') }) {
  update() {
    const { wind, player } = this.stage;
    this.entity.lookAt(new Vec3(wind.x, player.position.y, wind.z).mulScalar(this.lag));
    this.stage.weather.frogs;
    this.lag.toUpperCase();
  }
}`;

/** What an editor would underline, as "line name". */
async function complaints({ folder }) {
  const command = [join(packageRoot, 'node_modules/typescript/bin/tsc'), '--checkJs'];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder }).catch((failure) => failure);
  return stdout
    .trim()
    .split('\n')
    .map((line) => line.replace(/,\d+\): error TS\d+: Property '(\w+)'.*/, ') $1'))
    .sort();
}

test.each([
  ['is installed there', true],
  ['is somewhere else', false],
])('after init an editor knows the stage and the attributes, where the package %s', async (_, installed) => {
  const user = await userFolder({ 'vane.js': VANE, 'scripts/vane.ts': VANE });
  if (installed) await installPackage(user.folder);
  expect(await user.run('init')).toMatchObject({ code: 0, stderr: '' });
  expect((await readFile(join(user.folder, 'tsconfig.json'), 'utf8')).includes('"paths"')).toBe(!installed);
  expect(await complaints(user)).toEqual([
    'scripts/vane.ts(8) frogs',
    'scripts/vane.ts(9) toUpperCase',
    'vane.js(8) frogs',
    'vane.js(9) toUpperCase',
  ]);
});

test.each(['tsconfig.json', 'jsconfig.json'])(
  "init leaves a user's %s in charge, and says what it lacks",
  async (name) => {
    const user = await userFolder({ [name]: 'mine', 'scene.schema.json': 'mine' });
    expect(await user.run('init')).toMatchObject({ code: 0, stderr: expect.stringContaining('"paths"') });
    expect((await readdir(user.folder)).sort()).toEqual([name, 'scene.schema.json', 'world.json'].sort());
    for (const file of [name, 'scene.schema.json'])
      expect(await readFile(join(user.folder, file), 'utf8')).toBe('mine');
  },
);
