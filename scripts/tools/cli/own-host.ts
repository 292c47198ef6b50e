import { hostname, networkInterfaces } from 'node:os';

const LOOPBACK_NAME = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)$/;

/** Any port will do, because a forwarded one may have another number. */
const nameIn = (host: string): string => host.toLowerCase().replace(/\.?(:\d+)?$/, '');

export function lanAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address);
}

/** Whether a request's `Host` is a name that can only mean the machine that asks. */
export function isLoopbackHost(host = ''): boolean {
  return LOOPBACK_NAME.test(nameIn(host));
}

/**
 * Whether a request's `Host` names this machine. Another site can point its own name here, and the browser would then
 * let its pages read every answer. The names are looked up each time, as a laptop moves between networks.
 */
export function isOwnHost(host: string | undefined, lan: boolean): boolean {
  if (isLoopbackHost(host)) return true;
  if (!lan || !host) return false;
  const whole = hostname().toLowerCase();
  const [short] = whole.split('.');
  return [whole, short, `${short}.local`, ...lanAddresses()].includes(nameIn(host));
}
