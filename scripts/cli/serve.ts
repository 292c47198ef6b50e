import { mkdtempSync, rmSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces, tmpdir } from 'node:os';
import { join } from 'node:path';
import httpServer from 'http-server';
import { describeProblem } from '../scene/problems';
import { certificateFor } from './certificate';
import { describeFailure, Refusal } from './messages';
import { readSceneOnDisk } from './scene-on-disk';
import { requireScene, writeScenes, writeSite } from './site';

export const DEFAULT_PORT = 8080;

function lanAddresses(): string[] {
  const all = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address);
}

/** Brings the site up to date before the page or a scene is given out, so that a reload never shows old work. */
function refresher(folder: string, scenePath: string): (request: IncomingMessage, response: ServerResponse) => void {
  let queue = Promise.resolve();
  const refresh = async (wholePage: boolean): Promise<void> => {
    const reading = await readSceneOnDisk(scenePath);
    if (reading.paths.length === 0) throw new Refusal(reading.problems.map(describeProblem).join('\n'));
    if (!wholePage) return writeScenes(folder, reading);
    for (const problem of reading.problems) console.error(describeProblem(problem));
    await writeSite(folder, reading, true);
  };
  return (request, response) => {
    const path = request.url?.split('?')[0] ?? '';
    const wholePage = path === '/' || path === '/index.html';
    const refuse = (status: number, text: string): void => {
      response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' });
      response.end(text);
    };
    // http-server throws on a null byte, which would end the process.
    if (path.includes('%00')) return refuse(400, 'That is not a path.');
    if (!wholePage && !path.startsWith('/scenes/')) return void response.emit('next');
    queue = queue
      .then(() => refresh(wholePage))
      .then(() => void response.emit('next'))
      .catch((error) => {
        console.error(describeFailure(error));
        refuse(500, `The forest could not be built.\n\n${describeFailure(error)}\n`);
      });
  };
}

function listen(server: Server, port: number, host: string): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const advice = `Choose another with --port, such as --port ${port >= 1024 && port < 65535 ? port + 1 : DEFAULT_PORT}.`;
      if (error.code === 'EADDRINUSE') reject(new Refusal(`Port ${port} is already in use. ${advice}`));
      else if (error.code === 'EACCES') reject(new Refusal(`This user may not listen on port ${port}. ${advice}`));
      else reject(error);
    });
    server.listen(port, host, () => resolve((server.address() as AddressInfo).port));
  });
}

function headsetAdvice(addresses: readonly string[], port: number): string[] {
  if (addresses.length === 0) return ['This machine is on no network, so a headset cannot reach it yet.'];
  return [
    "In the headset's browser, on the same network, type:",
    ...addresses.map((address) => `  https://${address}:${port}/`),
    'It will warn about the certificate, which this machine made for itself. Choose Advanced, then Proceed.',
  ];
}

/** `endless-forest serve`. It gives out a folder that holds the built site and nothing else. */
export async function serve(scenePath: string, wantedPort: number, lan: boolean): Promise<void> {
  const reading = await requireScene(scenePath);
  const folder = mkdtempSync(join(tmpdir(), 'endless-forest-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  await writeSite(folder, reading, true);

  const addresses = lan ? lanAddresses() : [];
  const pem = lan ? await certificateFor(addresses) : undefined;
  const { server } = httpServer.createServer({
    root: folder,
    cache: -1,
    showDir: 'false',
    before: [refresher(folder, scenePath)],
    https: pem && { key: pem, cert: pem },
  } as httpServer.Options) as unknown as { server: Server };
  const port = await listen(server, wantedPort, lan ? '0.0.0.0' : '127.0.0.1');

  const here = `Endless Forest is at ${lan ? 'https' : 'http'}://127.0.0.1:${port}/`;
  const headset = lan ? headsetAdvice(addresses, port) : ['For a headset on the same network, start with --lan.'];
  console.log([here, ...headset, 'Press Ctrl+C to stop.'].join('\n'));
}
