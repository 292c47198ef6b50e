import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { keepOffline } from '../../scripts/app/offline/keep-offline';
import { SiteCache } from '../../scripts/app/offline/site-cache';

const BUILD = { version: 1, build: 'b', files: { 'a.js': '1', 'b.js': '2', 'c.js': '3' } };

let kept;
let fetched;
let site;

beforeEach(() => {
  vi.useFakeTimers();
  kept = new Map();
  fetched = [];
  const cache = { match: async (key) => kept.get(key), put: async (key, response) => kept.set(key, response) };
  vi.stubGlobal('caches', { ...cache, open: async () => cache });
  site = new SiteCache('https://forest.test/');
  vi.spyOn(site, 'download').mockImplementation(async (_build, path) => {
    fetched.push(path);
    return { response: new Response(path), keepable: true };
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** What the page asks of the service worker, if the player is then in VR or not. */
async function requestFrom(inVr) {
  const postMessage = vi.fn();
  vi.stubGlobal('navigator', { serviceWorker: { register() {}, ready: { active: { postMessage } } } });
  const view = { inVr: false };
  keepOffline({ view });
  view.inVr = inVr;
  await vi.runAllTimersAsync();
  return postMessage.mock.calls[0][0];
}

test('on a screen, a build is kept without a wait', async () => {
  void site.complete(BUILD, (await requestFrom(false)).pauseMs);
  await vi.advanceTimersByTimeAsync(20);
  expect(await site.readNote('complete')).toEqual(BUILD);
});

test('in VR, its files come seconds apart, and it is complete only after the last', async () => {
  void site.complete(BUILD, (await requestFrom(true)).pauseMs);
  await vi.advanceTimersByTimeAsync(3000);
  expect([fetched, await site.readNote('complete')]).toEqual([['a.js'], undefined]);
  await vi.runAllTimersAsync();
  expect([fetched, await site.readNote('complete')]).toEqual([['a.js', 'b.js', 'c.js'], BUILD]);
});

test('files that are kept already are neither fetched nor waited for', async () => {
  await site.file(BUILD, 'a.js');
  await site.file(BUILD, 'b.js');
  void site.complete(BUILD, (await requestFrom(true)).pauseMs);
  await vi.advanceTimersByTimeAsync(3000);
  expect([fetched, await site.readNote('complete')]).toEqual([['a.js', 'b.js', 'c.js'], BUILD]);
});
