import { createPrivateKey, X509Certificate } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

const DAY_MS = 86_400_000;

async function stillServes(path: string, addresses: readonly string[]): Promise<boolean> {
  try {
    const pem = await readFile(path, 'utf8');
    const certificate = new X509Certificate(pem);
    const lasts = Date.parse(certificate.validTo) > Date.now() + DAY_MS;
    return (
      lasts && certificate.checkPrivateKey(createPrivateKey(pem)) && addresses.every((ip) => certificate.checkIP(ip))
    );
  } catch {
    return false;
  }
}

/**
 * The path of a PEM file with a self-signed certificate for this machine, and its key. It is kept in the user's
 * cache, because a headset warns anew about each new one.
 */
export async function certificateFor(addresses: readonly string[]): Promise<string> {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const path = join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'endless-forest', 'certificate.pem');
  if (await stillServes(path, addresses)) return path;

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
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeFile(path, `${cert}\n${key}\n`, { mode: 0o600 });
  return path;
}
