import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { userFolder } from './support';

test('init starts a sound scene, and never writes over one', async () => {
  const user = await userFolder();
  expect((await user.run('init')).code).toBe(0);
  const { stdout, stderr } = await user.run('check', 'world.json', '--print');
  expect(stderr).toBe('');
  const seeds = Object.values(JSON.parse(stdout).entities).map(
    ({ components }) => components.script?.scripts.chunkStreamer?.attributes.seed,
  );
  expect(seeds).toContain(7);

  await user.write('world.json', 'mine');
  expect(await user.run('init')).toMatchObject({ code: 1, stderr: expect.stringContaining('already exists') });
  expect(await readFile(join(user.folder, 'world.json'), 'utf8')).toBe('mine');
});

test('check refuses a date that never was, and a place that is not on Earth', async () => {
  const skyController = { attributes: { date: '2026-02-30', place: [120] } };
  const entities = { sky: { components: { script: { scripts: { skyController } } } } };
  const user = await userFolder({ 'world.json': { extends: 'forest', entities } });
  const { code, stderr } = await user.run('check', 'world.json');
  expect([code, stderr]).toEqual([1, expect.stringMatching(/date.*real date.*\n.*place.*latitude/)]);
});

test('check and build give the same messages, and fail', async () => {
  const user = await userFolder({ 'été 1.json': '{\n "extends": "forest",\n "nmae": 1,\n "version": "1"\n}' });
  const checked = await user.run('check', 'été 1.json');
  expect(checked).toMatchObject({ code: 1, stdout: '' });
  expect(checked.stderr).toMatch(/^été 1\.json:3:2: error: .*"name".*\nété 1\.json:4:13: error: .*\n$/);
  expect(await user.run('build', 'été 1.json', '--out', 'site')).toEqual(checked);
  expect(await readdir(user.folder)).toHaveLength(1);
});

test.each([
  [['chekc', 'forest'], 2, 'Did you mean "check"'],
  [['--prot', '1'], 2, 'Did you mean "--port"'],
  [['--port', 'eighty'], 2, 'whole number'],
  [['build'], 2, '--out'],
  [['build', 'forest', 'site'], 2, 'goes after --out'],
  [['check', 'forrest'], 1, 'Did you mean "forest"'],
])('%j is explained', async (args, code, cause) => {
  const result = await (await userFolder()).run(...args);
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("build replaces its own files, and keeps the user's", async () => {
  const user = await userFolder({
    'a.json': { extends: 'forest' },
    'b.json': { extends: 'minimal' },
    'site/CNAME': 'mine',
  });
  const inSite = (path) => readFile(join(user.folder, 'site', path), 'utf8');
  expect((await user.run('build', 'a.json', '--out', 'site')).code).toBe(0);
  expect((await user.run('build', 'b.json', '--out', 'site')).code).toBe(0);
  expect(await readdir(join(user.folder, 'site/scenes/own'))).toEqual(['b.json']);
  expect(await inSite('CNAME')).toBe('mine');

  await user.write('site/index.html', 'edited');
  expect(await user.run('build', 'a.json', '--out', 'site')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('index.html'),
  });
  expect(await inSite('index.html')).toBe('edited');
  expect(await readdir(join(user.folder, 'site/scenes/own'))).toEqual(['b.json']);
});

test('a misspelt file in "extends" gets the nearest name', async () => {
  const user = await userFolder({ 'a.json': { extends: './bsae.json' }, 'base.json': { extends: 'minimal' } });
  expect((await user.run('check', 'a.json')).stderr).toMatch(/^a\.json:1:12: error: .*Did you mean "base.json"/);
});

test("a mistake in the user's script is placed", async () => {
  const scene = { extends: 'minimal', entities: { top: { components: { script: { scripts: { spin: {} } } } } } };
  const user = await userFolder({
    'a.json': scene,
    'spin.js': 'export class Spin extends ScriptType {\n  update( {\n}',
  });
  expect(await user.run('check', 'a.json')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^spin\.js:3:\d+: error: /),
  });
});
