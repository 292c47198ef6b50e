// Keeps what the land's worker made for one page, so that the next need not wait for it. See in-page/shelved-jobs.js.
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { buffer, json } from 'node:stream/consumers';

const hashOf = (text) => createHash('sha256').update(text).digest('hex');

/**
 * A question posted to the root is answered with its result. Failing that the answer is empty, and its `location` may
 * say where to post the result. Results are large, so one is kept only once it has been asked for twice.
 */
export async function serveJobShelf() {
  const [asked, kept, codes] = [new Set(), new Map(), new Map()];

  /** A result is found by all that it can depend on: the worker's code, its recipe and the job. */
  async function keyOf({ page, script, question }) {
    if (!codes.has(page + script)) codes.set(page + script, hashOf(await (await fetch(script)).text()));
    return hashOf(codes.get(page + script) + question);
  }

  async function answer(request, response) {
    if (request.url !== '/') return void kept.set(request.url.slice(1), await buffer(request));
    const key = await keyOf(await json(request));
    if (asked.has(key)) response.setHeader('location', key);
    asked.add(key);
    return kept.get(key);
  }
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*').setHeader('access-control-expose-headers', 'location');
    // A page or its site may close at any moment.
    response.end(await answer(request, response).catch(() => undefined));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
