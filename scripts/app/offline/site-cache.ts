import { isTileFile } from '../../core/heightmap';
import { fetchBuildRecord, isWebPage, PATIENCE_MS, plainName } from '../../engine/page/site-files';
import type { BuildRecord } from './build-record';

const ADDED = '.added/';

export const isScene = (path: string): boolean => /^scenes\/.*\.jsonc?$/i.test(path);

async function hashOf(response: Response): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', await response.clone().arrayBuffer());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

async function isFile(response: Response): Promise<boolean> {
  return response.ok && !isWebPage(new Uint8Array(await response.clone().arrayBuffer()));
}

/** The host may rewrite pages and pictures, and its owner may edit scenes. Anything else that differs is not the file. */
async function mayStandIn(response: Response, path: string, { files }: BuildRecord): Promise<boolean> {
  if (!response.ok || /\.(js|bin)$/.test(path)) return false;
  if (path !== 'index.html') return isFile(response);
  const page = await response.clone().text();
  return Object.keys(files).every(
    (file) => !/\.(js|css)$/.test(file) || plainName(file) === file || page.includes(file),
  );
}

/**
 * The site's files, kept by their hashes, so that any number of builds can lie side by side and share what they have
 * in common. It also keeps notes: which build is complete, and which build each open page is running.
 */
export class SiteCache {
  /** Other sites may share the origin, so the name has the site's own address. */
  private readonly name: string;

  constructor(private readonly scope: string) {
    this.name = `endless-forest:1:${scope}`;
  }

  /** The build that the host has now. A host that answers without one, as the development server does, has `none`. */
  async hosted(): Promise<BuildRecord | 'none' | 'unreachable'> {
    try {
      const signal = AbortSignal.timeout(PATIENCE_MS);
      const response = await fetchBuildRecord(this.scope, signal);
      if (response.status >= 500) return 'unreachable';
      const record = response.ok ? await response.json().catch(() => null) : null;
      if (signal.aborted) return 'unreachable';
      return record?.version === 1 ? record : 'none';
    } catch {
      return 'unreachable';
    }
  }

  async readNote(name: string): Promise<BuildRecord | 'none' | undefined> {
    return (await caches.match(`${this.scope}.notes/${name}`, { cacheName: this.name }))?.json();
  }

  async writeNote(name: string, record: BuildRecord | 'none'): Promise<void> {
    await (await caches.open(this.name)).put(`${this.scope}.notes/${name}`, new Response(JSON.stringify(record)));
  }

  /** A file as `record`'s build has it. It throws rather than give one from another build. */
  async file(record: BuildRecord, path: string): Promise<Response> {
    const key = this.keyOf(record, path);
    const kept = await caches.match(key, { cacheName: this.name });
    // People edit scenes in place on their host, so a scene is asked for afresh whenever it can be.
    if (kept && !isScene(path)) return kept;
    try {
      const { response, keepable } = await this.download(record, path, kept && AbortSignal.timeout(PATIENCE_MS));
      // With no room to keep it, it can still be used.
      if (keepable) await (await caches.open(this.name)).put(key, response.clone()).catch(() => {});
      return response.status >= 500 && kept ? kept : response;
    } catch (error) {
      if (kept) return kept;
      throw error;
    }
  }

  /** A scene that was put on the host by hand. It is kept from when it is opened until the host says that it is gone. */
  async addedScene(path: string, request: Request): Promise<Response> {
    const cache = await caches.open(this.name);
    const key = `${this.scope}${ADDED}${encodeURIComponent(path)}`;
    const kept = await cache.match(key);
    try {
      const response = await fetch(request, { signal: kept && AbortSignal.timeout(PATIENCE_MS) });
      if (response.status >= 500) return kept ?? response;
      if (await isFile(response)) await cache.put(key, response.clone()).catch(() => {});
      else await cache.delete(key);
      return response;
    } catch (error) {
      if (kept) return kept;
      throw error;
    }
  }

  /** Fetches whatever is missing of a build. Only once all of it is here does it become the one to use offline. */
  async complete(record: BuildRecord, pauseMs: number): Promise<void> {
    const cache = await caches.open(this.name);
    for (const path of Object.keys(record.files)) {
      const key = this.keyOf(record, path);
      // A heightmap's tiles are kept only as the player comes to them.
      if (isTileFile(path) || (await cache.match(key))) continue;
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
      await this.file(record, path);
      if (!(await cache.match(key))) throw new Error(`${path} could not be kept.`);
    }
    await this.writeNote('complete', record);
  }

  /** Removes every note but these, and every file that none of their builds has. */
  async keepOnly(notes: readonly string[]): Promise<void> {
    const cache = await caches.open(this.name);
    const wanted = new Set(notes.map((name) => `${this.scope}.notes/${name}`));
    for (const record of await Promise.all(notes.map((name) => this.readNote(name)))) {
      if (typeof record === 'object')
        for (const path of Object.keys(record.files)) wanted.add(this.keyOf(record, path));
    }
    for (const { url } of await cache.keys()) {
      if (!wanted.has(url) && !url.startsWith(this.scope + ADDED)) await cache.delete(url);
    }
  }

  private keyOf({ files }: BuildRecord, path: string): string {
    return `${this.scope}.files/${files[path]}/${encodeURIComponent(path)}`;
  }

  private async download(
    record: BuildRecord,
    path: string,
    signal?: AbortSignal,
  ): Promise<{ response: Response; keepable: boolean }> {
    const address = this.scope + path.split('/').map(encodeURIComponent).join('/');
    // No cache can have another build's file under this address.
    const fetched = await fetch(`${address}?${record.files[path].slice(0, 16)}`, { cache: 'no-cache', signal });
    // Some hosts redirect index.html to its folder, and a browser will not open a page from a redirected response.
    const response = fetched.redirected ? new Response(fetched.body, fetched) : fetched;
    if (response.ok && (await hashOf(response)) === record.files[path]) return { response, keepable: true };
    const hosted = await this.hosted();
    if (typeof hosted === 'string' || hosted.build !== record.build) throw new Error(`${path} is from another build.`);
    return { response, keepable: await mayStandIn(response, path, record) };
  }
}
