// The page's scripts and styles, whose names carry a hash of their content, and why one of them may fail to arrive.

export const BUILD_RECORD = 'build.json';
/** On a connection that says nothing for this long, what is at hand is better than waiting. */
export const PATIENCE_MS = 3000;
/** Added to the page's address to get past every cache, and taken off again as it opens. */
export const REFRESH_MARK = /[?&]refreshed=\w+$/;

/** `main-AB12CD34.js` is `main.js`. */
export function plainName(file: string): string {
  return file.replace(/-[A-Z0-9]{8}(?=\.\w+$)/, '');
}

function pageFiles(): string[] {
  return document.querySelector<HTMLMetaElement>('meta[name=files]')?.content.split(' ') ?? [];
}

/** What this build calls a script or a style. */
export function siteFile(name: string): string {
  return pageFiles().find((file) => plainName(file) === name) ?? name;
}

/** The address is a new one each time, since a cache on the way may ignore `no-store`. */
export function fetchBuildRecord(site: string, signal: AbortSignal): Promise<Response> {
  return fetch(`${site}${BUILD_RECORD}?${Date.now()}`, { cache: 'no-store', signal });
}

/** Whether the host has moved on to another build. One that cannot be asked is taken not to have. */
export async function isOutdated(): Promise<boolean> {
  try {
    const { files } = await (await fetchBuildRecord('', AbortSignal.timeout(PATIENCE_MS))).json();
    return pageFiles().some((file) => !Object.hasOwn(files, file));
  } catch {
    return false;
  }
}

/** Swaps a page that came from a cache for the host's own, once. It never resolves if it does. */
export async function refreshIfOutdated(): Promise<void> {
  if ('refreshed' in document.documentElement.dataset || !(await isOutdated())) return;
  const { pathname, search, hash } = location;
  location.replace(`${pathname}${search}${search ? '&' : '?'}refreshed=${Date.now()}${hash}`);
  await new Promise(() => {});
}

/** Hosts made for single-page apps answer for any missing file with index.html. */
export function isWebPage(bytes: Uint8Array): boolean {
  return /^\s*<(!doctype|!--|html|head)/i.test(new TextDecoder().decode(bytes.subarray(0, 256)));
}

/** Fetches a file of the site. It rejects with the reason as a phrase. */
export async function readSiteFile(address: string): Promise<{ bytes: Uint8Array; type: string }> {
  const cutOff = (): never => {
    throw new Error('it could not be downloaded. Check the connection, and reload.');
  };
  const response = await fetch(address, { cache: 'no-cache' }).catch(cutOff);
  if (response.status === 404) throw new Error('there is no such file on this site.');
  if (!response.ok) throw new Error(`the server answered ${`${response.status} ${response.statusText}`.trim()}.`);
  const bytes = new Uint8Array(await response.arrayBuffer().catch(cutOff));
  if (isWebPage(bytes)) throw new Error('there is no such file on this site: the host sent a web page in its place.');
  return { bytes, type: response.headers.get('content-type') ?? '' };
}

async function faultOf(file: string): Promise<string | undefined> {
  const wanted = file.endsWith('.css') ? 'text/css' : 'text/javascript';
  try {
    const { type } = await readSiteFile(file);
    if (type.includes(wanted.replace('text/', ''))) return undefined;
    return `Cannot use ${file}: the host sends it as "${type}", and browsers need "${wanted}".`;
  } catch (error) {
    return `Cannot read ${file}: ${(error as Error).message}`;
  }
}

/** Why the page cannot load files at all from where it is, if that is so. */
export function faultOfPlace(): string | undefined {
  if (location.protocol === 'file:')
    return 'This page needs a web server: browsers do not run it straight from a folder.';
  if (window.origin !== 'null') return undefined;
  return 'This page is in a sandbox that keeps it from its own files. Add "allow-same-origin" to the "sandbox" of its frame.';
}

/**
 * Browsers do not say why a script or a style failed to load, nor which of a script's imports did. This finds out.
 * `thrown` is the cause if the files are all there.
 */
export async function explainFailedLoad(name: string, thrown?: string): Promise<string> {
  const misplaced = faultOfPlace();
  if (misplaced) return misplaced;
  const shared = name.endsWith('.js') ? pageFiles().filter((file) => plainName(file) === 'chunk.js') : [];
  const fault = (await Promise.all([siteFile(name), ...shared].map(faultOf))).find(Boolean);
  if (!fault) return thrown || `${siteFile(name)} did not load, though the host has it. Reload the page.`;
  return (await isOutdated()) ? `${fault} The site has been updated since this page was made. Reload it.` : fault;
}
