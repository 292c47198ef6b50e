import { X509Certificate } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export interface Certificate {
  key: string;
  cert: string;
}

const DAY_MS = 86_400_000;
const CACHE_VERSION = 1;

function cachePath(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'endless-forest', 'certificate.json');
}

async function readCached(addresses: readonly string[]): Promise<Certificate | undefined> {
  try {
    const { version, key, cert } = JSON.parse(await readFile(cachePath(), 'utf8'));
    const parsed = new X509Certificate(cert);
    const lasts = Date.parse(parsed.validTo) > Date.now() + DAY_MS;
    if (version === CACHE_VERSION && key && lasts && addresses.every((ip) => parsed.checkIP(ip))) return { key, cert };
  } catch {
    // Whatever is wrong with it, a new one will do.
  }
}

/** A self-signed certificate for this machine. It is kept, because a headset warns anew about each new one. */
export async function certificateFor(addresses: readonly string[]): Promise<Certificate> {
  const cached = await readCached(addresses);
  if (cached) return cached;

  const { generate } = await import('selfsigned');
  const ips = ['127.0.0.1', ...addresses].map((ip) => ({ type: 7 as const, ip }));
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'Endless Forest' }], {
    keySize: 2048,
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - DAY_MS),
    notAfterDate: new Date(Date.now() + 365 * DAY_MS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true, keyEncipherment: true },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames: [{ type: 2, value: 'localhost' }, ...ips] },
    ],
  });
  try {
    await mkdir(dirname(cachePath()), { recursive: true, mode: 0o700 });
    await writeFile(cachePath(), JSON.stringify({ version: CACHE_VERSION, key, cert }), { mode: 0o600 });
  } catch {
    console.error(`Could not keep the certificate in ${cachePath()}, so the headset will warn again next time.`);
  }
  return { key, cert };
}
