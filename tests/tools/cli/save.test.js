import { readdir, readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isOwnPage } from '../../../scripts/tools/cli/save';
import { userFolder } from './support';

const WRITTEN = '{ "extends": "minimal", "name": "Mine" } // Kept.';
const FOV = ['entities', 'camera', 'components', 'camera', 'fov'];

function post(url, body, headers = { origin: new URL(url).origin }, method = 'POST') {
  return new Promise((resolve, reject) => {
    request(`${url}live/save`, { method, headers }, async (response) =>
      resolve({ status: response.statusCode, text: (await response.toArray()).join('') }),
    )
      .on('error', reject)
      .end(typeof body === 'string' ? body : JSON.stringify(body));
  });
}

test('the server writes sound changes from its own page into the scene, and nothing else', async () => {
  const user = await userFolder({ 'a.json': WRITTEN });
  const { url } = await user.serve('a.json');
  const onDisk = () => readFile(join(user.folder, 'a.json'), 'utf8');
  const rename = [{ path: ['name'], base: 'Mine', value: 'Ours' }];

  for (const headers of [{}, { origin: 'http://other.test' }, { origin: 'http://other.test', host: 'other.test' }]) {
    expect((await post(url, rename, headers)).status).toBe(403);
  }
  expect((await post(url, rename, undefined, 'PUT')).status).toBe(405);
  for (const body of ['', '{', 'null', '[null]', [{ path: [], value: {} }], [{ ...rename[0], origins: [3] }]]) {
    expect((await post(url, body)).status).toBe(422);
  }
  expect((await post(url, [{ path: FOV, base: 70, value: 500 }])).text).toContain('"fov" must be from 1 to 179');
  for (const stale of [
    { ...rename[0], base: 'Older' },
    { path: ['no', 'such'], value: 1 },
  ]) {
    expect((await post(url, [stale])).status).toBe(409);
  }
  expect(await onDisk()).toBe(WRITTEN);

  // What an editor saved in the meantime is kept.
  await user.write('a.json', `${WRITTEN}\n// And this.`);
  expect((await post(url, rename)).status).toBe(200);
  expect(await onDisk()).toBe(`${WRITTEN.replace('Mine', 'Ours')}\n// And this.`);
  expect(await readdir(user.folder)).toEqual(['a.json']);
});

test('another machine may not write, whatever it calls itself', () => {
  const headers = { host: 'localhost:8080', origin: 'https://localhost:8080' };
  expect(isOwnPage('::ffff:127.0.0.1', headers)).toBe(true);
  expect(isOwnPage('192.0.2.7', headers)).toBe(false);
});

test("a shader beside the scene is built in place of the package's, and a misspelt one is pointed out", async () => {
  const user = await userFolder({
    'a.json': { extends: 'minimal' },
    'shaders/sky.frag': 'void main() { gl_FragColor = vec4(0.123); }',
    'shaders/watter.frag': '',
  });
  const { code, stderr } = await user.run('build', 'a.json', '--out', 'site');
  expect({ code, stderr }).toEqual({
    code: 0,
    stderr: expect.stringMatching(/watter\.frag.*Did you mean "water\.frag"/),
  });
  const site = join(user.folder, 'site');
  const scripts = (await readdir(site)).filter((name) => name.endsWith('.js'));
  expect((await Promise.all(scripts.map((name) => readFile(join(site, name), 'utf8')))).join()).toContain(
    'vec4(0.123)',
  );
});
