import { readFile } from 'node:fs/promises';
import { get } from 'node:http';
import { get as getSecurely } from 'node:https';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { userFolder } from './support';

/** Sends the path as it is written, where `fetch` would tidy it first. */
function statusOf(url, path, ca) {
  return new Promise((resolve, reject) => {
    (ca ? getSecurely : get)(url, { path, ca }, (response) => resolve(response.resume().statusCode)).on(
      'error',
      reject,
    );
  });
}

test('the server gives out the site as it now is, and nothing else', async () => {
  const user = await userFolder({ 'a.json': { extends: 'forest' }, 'private.json': {} });
  const { url } = await user.serve('a.json');
  const page = await fetch(url);
  expect(await page.text()).toContain('<canvas');
  expect(page.headers.get('cache-control')).toContain('no-store');

  await user.write('a.json', { extends: 'minimal' });
  expect(await (await fetch(`${url}scenes/own/a.json`)).json()).toEqual({ extends: 'minimal' });

  const outside = [
    '/private.json',
    '/scenes/own/private.json',
    '/package.json',
    '/scenes/',
    '/../private.json',
    '/..%2fprivate.json',
    '/%00',
    '/%',
  ];
  for (const path of outside) expect(await statusOf(url, path), path).toBeGreaterThanOrEqual(400);
  expect((await fetch(`${url}main.js`, { method: 'PUT' })).status).toBe(405);
  expect(await statusOf(url, '/main.js')).toBe(200);

  const { port } = new URL(url);
  expect(await user.run('--port', port)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${port} is already in use`),
  });
});

test('--lan serves HTTPS with a certificate that is kept', async () => {
  const user = await userFolder();
  const { url, printed } = await user.serve('serve', '--lan');
  expect(printed).toMatch(/headset/);
  const cert = await readFile(join(user.folder, 'cache/endless-forest/certificate.pem'), 'utf8');
  expect(await statusOf(url, '/main.js', cert)).toBe(200);
  expect(await statusOf((await user.serve('--lan')).url, '/main.js', cert)).toBe(200);
});
