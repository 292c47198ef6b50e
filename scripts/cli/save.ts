import { constants } from 'node:fs';
import { access, chmod, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { sep } from 'node:path';
import { MAY_NOT_WRITE } from '../live/protocol';
import { type Change, editScene, valueAt } from '../scene/edit-scene';
import { LIMITS } from '../scene/limits';
import { SceneError } from '../scene/problems';
import { answer } from './answer';
import { describeFailure, Refusal } from './messages';
import { isLoopbackHost } from './own-host';
import type { ServedSite } from './served-site';

const LOOPBACK_ADDRESS = /^((::ffff:)?127\.[\d.]+|::1)$/;

/**
 * Another machine fails on its address, another site open in this browser on its origin, and another site whose name
 * has been pointed at this machine on its host.
 */
export function isOwnPage(address: string | undefined, { host = '', origin }: IncomingMessage['headers']): boolean {
  const sameOrigin = origin === `http://${host}` || origin === `https://${host}`;
  return LOOPBACK_ADDRESS.test(address ?? '') && isLoopbackHost(host) && sameOrigin;
}

function isChange(value: Partial<Change> | null): boolean {
  return Array.isArray(value?.path) && value.path.every((name) => typeof name === 'string') && value.value != null;
}

async function readChanges(request: IncomingMessage): Promise<Change[]> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of request) {
    size += part.length;
    if (size <= LIMITS.fileBytes) parts.push(part);
  }
  try {
    const changes = JSON.parse(Buffer.concat(parts).toString());
    if (size <= LIMITS.fileBytes && changes.every(isChange)) return changes;
  } catch {
    // It is refused below, like anything else that is not a list of changes.
  }
  throw new Refusal('That is not a list of changes.');
}

/** A full disk or a crash leaves the old file whole. */
async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  await access(path, constants.W_OK);
  const draft = `${path}.${process.pid}.saving`;
  try {
    await writeFile(draft, bytes, { flag: 'wx' });
    await chmod(draft, (await stat(path)).mode);
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** The changes go into the file as it is now, so nothing that an editor has saved meanwhile is lost. */
async function save(site: ServedSite, path: string, changes: Change[]): Promise<void> {
  const bytes = await readFile(path);
  const { scene, problems } = await site.read(bytes);
  if (!scene) throw new SceneError(problems);
  const stray = changes.find((change) => change.path.length === 0 || !valueAt(scene, change.path.slice(0, -1)));
  if (stray) throw new Refusal(`The scene has no ${stray.path.join('.')}.`);
  const edited = editScene(bytes, scene, changes);
  const result = await site.read(edited);
  if (!result.scene) throw new SceneError(result.problems);
  await replaceFile(path, edited);
}

/** The inspector's Save. A request names no file: there is only one that it can change. */
export async function answerSave(site: ServedSite, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'POST') return answer(response, 405, 'Changes are sent with POST.');
  if (!isOwnPage(request.socket.remoteAddress, request.headers)) {
    return answer(response, MAY_NOT_WRITE, 'Only the page at 127.0.0.1 or localhost can write to the scene.');
  }
  try {
    const changes = await readChanges(request);
    const path = await realpath(site.scenePath);
    if (path.split(sep).includes('node_modules')) {
      return answer(response, MAY_NOT_WRITE, 'This scene belongs to the package, and an update would replace it.');
    }
    await site.inTurn(() => save(site, path, changes));
    answer(response, 200, site.scenePath);
  } catch (error) {
    answer(response, 422, describeFailure(error));
  }
}
