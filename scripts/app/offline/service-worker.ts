// Each page is tied, as it opens, to one build: the host's if the host can be reached, and else the last that was
// kept whole. All that the page asks for afterwards comes from that build. This script is the same in every build.
// Workbox's precache cannot do this. It holds one build for each worker, so after an upload either the next load shows
// the old build or open tabs lose their files, and it fetches all as it installs, with no pause for a player in VR.
import { isTileFile } from '../../core/heightmap';
import { isScene, SiteCache } from './site-cache';

interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetching extends Lasting {
  request: Request;
  clientId: string;
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}

/** A page asks for the host's build and the scenes and tiles that it has read to be kept, with a pause before each file that is missing. */
interface Asking extends Lasting {
  source: { id: string };
  data: { pauseMs: number; scenes?: string[] };
}

/** The parts of a service worker's scope that are used here. TypeScript's own types for it clash with the page's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: { type: 'all' }): Promise<{ id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Lasting) => void): void;
  addEventListener(type: 'fetch', listener: (event: Fetching) => void): void;
  addEventListener(type: 'message', listener: (event: Asking) => void): void;
};

const { scope } = self.registration;
const site = new SiteCache(scope);
/** Pages that are opening are not listed among the clients yet. */
const opening = new Set<string>();

function pathOf(address: string): string {
  return decodeURIComponent(address.slice(scope.length).replace(/[?#].*/s, ''));
}

async function openPage({ request, resultingClientId }: Fetching): Promise<Response> {
  const hosted = await site.hosted();
  const record = hosted === 'unreachable' ? ((await site.readNote('complete')) ?? 'none') : hosted;
  opening.add(resultingClientId);
  try {
    await site.writeNote(resultingClientId, record);
    if (record !== 'none') return await site.file(record, 'index.html');
  } catch {
    // The cache is full or the host is in the middle of an upload, and the browser can do as well without us.
  }
  return fetch(request);
}

async function serveFile({ request, clientId, resultingClientId }: Fetching, path: string): Promise<Response> {
  const record = await site.readNote(clientId);
  // A page's workers run its build too.
  if (record && resultingClientId) await site.writeNote(resultingClientId, record).catch(() => {});
  if (typeof record !== 'object') return fetch(request);
  if (Object.hasOwn(record.files, path)) return site.file(record, path);
  return isScene(path) ? site.addedScene(path, request) : fetch(request);
}

async function keepHostedBuild({ source: { id: clientId }, data }: Asking): Promise<void> {
  const hosted = await site.hosted();
  if (typeof hosted === 'string') return;
  if (!(await site.readNote(clientId))) await site.writeNote(clientId, hosted);
  for (const address of data.scenes ?? []) {
    const path = pathOf(address);
    if (isScene(path) && !Object.hasOwn(hosted.files, path)) await site.addedScene(path, new Request(address));
    else if (isTileFile(path) && Object.hasOwn(hosted.files, path)) await site.file(hosted, path);
  }
  await site.complete(hosted, data.pauseMs);
  const clients = (await self.clients.matchAll({ type: 'all' })).map(({ id }) => id);
  opening.delete(clientId);
  await site.keepOnly(['complete', ...clients, ...opening]);
}

self.addEventListener('install', (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(keepHostedBuild(event).catch(console.warn)));
self.addEventListener('fetch', (event) => {
  const { method, url, mode } = event.request;
  if (method !== 'GET' || !url.startsWith(scope)) return;
  const path = pathOf(url);
  if (mode !== 'navigate') event.respondWith(serveFile(event, path));
  else if (path === '' || path === 'index.html') event.respondWith(openPage(event));
});
