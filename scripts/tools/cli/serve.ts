import { mkdtempSync, rmSync } from 'node:fs';
import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Options } from 'http-server';
import { LIVE_PATHS } from '../live/protocol';
import { answer } from './answer';
import { certificateFor } from './certificate';
import { Feed } from './feed';
import { describeFailure, Refusal } from './messages';
import { isOwnHost, lanAddresses } from './own-host';
import { answerSave } from './save';
import { ServedSite } from './served-site';
import { requireScene } from './site';

export const DEFAULT_PORT = 8080;

function describeOwnHosts(lan: boolean): string {
  const others = lan ? ", or this machine's own name or address" : '. For another device, start it with --lan';
  return `This server answers only to 127.0.0.1 and localhost${others}.`;
}

/** Answers for what is live, and brings the rest up to date before it is given out: a reload never shows old work. */
function router(site: ServedSite, sendFile: RequestListener, lan: boolean): RequestListener {
  const feed = new Feed(site);
  const route = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (!isOwnHost(request.headers.host, lan)) return answer(response, 403, describeOwnHosts(lan));
    const path = request.url?.split('?')[0] ?? '';
    // http-server throws on a null byte, which would end the process.
    if (path.includes('%00')) return answer(response, 400, 'That is not a path.');
    if (path === `/${LIVE_PATHS.events}`) return feed.subscribe(response);
    if (path === `/${LIVE_PATHS.save}`) return answerSave(site, request, response);
    if (path === '/' || path === '/index.html') await site.rebuild();
    else if (/^\/scenes\/.*\.jsonc?$/i.test(path)) await site.refreshScenes();
    sendFile(request, response);
  };
  return (request, response) =>
    route(request, response).catch((error) => {
      site.tell(describeFailure(error));
      // The browser asks again by itself, so the page comes up once the mistake is put right.
      response.setHeader('refresh', '2');
      answer(response, 500, `The forest could not be built.\n\n${describeFailure(error)}\n`);
    });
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
  await requireScene(scenePath);
  const folder = mkdtempSync(join(tmpdir(), 'endless-forest-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  const site = new ServedSite(folder, scenePath);
  await site.rebuild();

  const addresses = lan ? lanAddresses() : [];
  const pem = lan ? await certificateFor(addresses) : undefined;
  // It is slow to load, and the other commands do without it.
  const { default: httpServer } = await import('http-server');
  // http-server uses a deprecated property of Node's, and the warning would look like a fault in the user's scene.
  process.noDeprecation = true;
  const { server } = httpServer.createServer({
    root: folder,
    cache: -1,
    showDir: 'false',
    https: pem && { key: pem, cert: pem },
  } as Options) as unknown as { server: Server };
  // Its own hooks wrap the request and the response, and hide the closing of a connection.
  const [sendFile] = server.listeners('request') as RequestListener[];
  server.off('request', sendFile).on('request', router(site, sendFile, lan));
  const port = await listen(server, wantedPort, lan ? '0.0.0.0' : '127.0.0.1');

  const here = `Endless Forest is at ${lan ? 'https' : 'http'}://127.0.0.1:${port}/`;
  const headset = lan ? headsetAdvice(addresses, port) : ['For a headset on the same network, start with --lan.'];
  console.log(
    [
      here,
      ...headset,
      'The page follows what you save. Press I there for the inspector, and Ctrl+C here to stop.',
    ].join('\n'),
  );
}
