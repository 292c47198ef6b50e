import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};
// An isolated page gets a finer clock.
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
// Every test runs under a sub-path, so that an address which assumes the root fails at once.
const BASE = '/some/where/';

async function contentOf(folder, path, override) {
  if (override === undefined) return readFile(join(folder, path));
  if (override === null) throw new Error('Left out on purpose.');
  if (typeof override === 'function') {
    return contentOf(folder, path, await override(await readFile(join(folder, path), 'utf8').catch(() => '')));
  }
  return typeof override === 'string' || ArrayBuffer.isView(override) ? override : JSON.stringify(override);
}

/** A script or a style may be named without the hash of its content: `main.js`. */
function overrideOf(files, path) {
  return files[path in files ? path : path.replace(/-[A-Z0-9]{8}(?=\.\w+$)/, '')];
}

/** Serves `folder` on loopback. `files` is read at each request, so a test may change it while the page runs. */
export async function serveSite(folder, files) {
  const sent = new Map();
  let reachable = true;
  const server = createServer(async (request, response) => {
    if (!reachable) return void request.socket.destroy();
    try {
      const { pathname } = new URL(request.url, 'http://127.0.0.1');
      if (!pathname.startsWith(BASE)) throw new Error('Outside the site.');
      const path = decodeURIComponent(pathname.slice(BASE.length)) || 'index.html';
      const body = await contentOf(folder, path, overrideOf(files, path));
      sent.set(path, body);
      const secure = request.headers.host.startsWith('127.0.0.1');
      response.writeHead(200, {
        'content-type':
          TYPES[String(body.slice(0, 9)) === '<!doctype' ? '.html' : extname(path)] ?? 'application/octet-stream',
        ...(secure && ISOLATED),
      });
      response.end(body);
    } catch {
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    gzipBytes: () => [...sent.values()].reduce((sum, body) => sum + gzipSync(body).length, 0),
    setReachable(value) {
      reachable = value;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
