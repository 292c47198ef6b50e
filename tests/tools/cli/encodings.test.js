import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withGltf } from '../../../scripts/tools/importer/open-gltf';
import { userFolder } from './support';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SCENE = { extends: 'minimal', entities: { sign: { components: { script: { scripts: { greet: {} } } } } } };
const script = (words) => `// Écrit à la main
import { ScriptType } from 'playcanvas';
import { more } from './lib/more.js';
export class Greet extends ScriptType { initialize() { console.log('${words}', more); } }`;

test('scripts, what they import and shaders are built from UTF-16', async () => {
  const user = await userFolder({
    'a.json': SCENE,
    'greet.js': utf16(script('bonjour')),
    'lib/more.js': utf16("export const more = 'encore';"),
    'shaders/mine.glsl': utf16('float mine() { return 1.25; }'),
  });
  expect(await user.run('build', 'a.json', '--out', 'site')).toMatchObject({ code: 0 });
  const names = (await readdir(join(user.folder, 'site'))).filter((name) => name.endsWith('.js'));
  const code = (await Promise.all(names.map((name) => readFile(join(user.folder, 'site', name), 'utf8')))).join();
  for (const text of ['bonjour', 'encore', 'float mine() { return 1.25; }']) expect(code.includes(text)).toBe(true);
}, 60_000);

test('a script in a legacy code page loads, and a text in it that is not valid is told by its line', async () => {
  const user = await userFolder({
    'a.json': SCENE,
    'greet.js': Buffer.from(script('forêt'), 'latin1'),
    'lib/more.js': 'export const more = 1;',
  });
  const { code, stderr } = await user.run('check', 'a.json');
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^greet\.js:4:1: warning: .*as UTF-8\.\n$/)]);
}, 60_000);

test('a glTF is read by its mark, and a file name in it that is not valid is told by its line', async () => {
  const open = (bytes) =>
    withGltf(
      'a.gltf',
      async () => bytes,
      async ({ document }) => document,
    );
  const gltf = (more) => `{ "asset": { "version": "2.0" }, "nodes": [{ "name": "forêt" }]\n${more} }`;
  for (const bytes of [utf16(gltf('')), Buffer.from(`\ufeff${gltf('')}`)])
    expect((await open(bytes)).getRoot().listNodes()[0].getName()).toBe('forêt');
  expect((await open(Buffer.from(gltf(''), 'latin1'))).getRoot().listNodes()).toHaveLength(1);
  await expect(open(Buffer.from(gltf(', "images": [{ "uri": "été.png" }]'), 'latin1'))).rejects.toThrow(
    /line 2 .*as UTF-8/,
  );
});
