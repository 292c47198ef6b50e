import { get } from 'node:http';
import { hostname, networkInterfaces } from 'node:os';
import { expect, test } from 'vitest';
import { isOwnHost } from '../../../scripts/tools/cli/own-host';
import { userFolder } from './support';

const STRANGERS = [
  'other.test',
  'other.test:8080',
  'localhost.other.test',
  '127.0.0.1.other.test',
  'notlocalhost',
  'localhost:80@other.test',
  `${hostname()}.other.test`,
];

/** The request goes to `url` whatever `host` says. The feed never ends, so only the status is waited for. */
function statusAs(host, url, path) {
  return new Promise((resolve, reject) => {
    get(url, { path, headers: { host } }, (response) => resolve(response.destroy().statusCode)).on('error', reject);
  });
}

test('every route answers to the names of loopback, and to no other', async () => {
  const user = await userFolder({ 'a.json': { extends: 'minimal' } });
  const { url } = await user.serve('a.json');
  for (const path of ['/', '/icon.svg', '/scenes/own/a.json', '/live/scripts.js', '/live/events']) {
    for (const host of STRANGERS) expect(await statusAs(host, url, path), `${host}${path}`).toBe(403);
    expect(await statusAs('localhost:9000', url, path), path).toBe(200);
  }
  for (const host of ['127.0.0.1', 'LOCALHOST.', '[::1]:8080', 'forest.localhost:8080']) {
    expect(await statusAs(host, url, '/icon.svg'), host).toBe(200);
  }
});

test("--lan adds this machine's own names and addresses, and no others", () => {
  const addresses = Object.values(networkInterfaces())
    .flat()
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  const local = `${hostname().split('.')[0]}.local`;
  for (const name of [hostname().toUpperCase(), local, ...addresses])
    expect(isOwnHost(`${name}:8080`, true)).toBe(true);
  for (const name of [local, ...addresses]) expect(isOwnHost(`${name}:8080`, false)).toBe(false);
  for (const host of [...STRANGERS, '192.0.2.7', '', undefined]) expect(isOwnHost(host, true), host).toBe(false);
});
