import { realpath } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { sep } from 'node:path';
import { type Change, isWholeEntity } from '../../scene/edit-scene';
import { LIMITS } from '../../scene/limits';
import { IN_CONFLICT, MAY_NOT_WRITE } from '../live/protocol';
import { answer } from './answer';
import { describeFailure, Refusal } from './messages';
import { isLoopbackHost } from './own-host';
import type { ServedSite } from './served-site';
import { writeChanges } from './write-changes';

const LOOPBACK_ADDRESS = /^((::ffff:)?127\.[\d.]+|::1)$/;

/**
 * Another machine fails on its address, another site open in this browser on its origin, and another site whose name
 * has been pointed at this machine on its host.
 */
export function isOwnPage(address: string | undefined, { host = '', origin }: IncomingMessage['headers']): boolean {
  const sameOrigin = origin === `http://${host}` || origin === `https://${host}`;
  return LOOPBACK_ADDRESS.test(address ?? '') && isLoopbackHost(host) && sameOrigin;
}

function isChange({ path, base, value, origins }: Partial<Change>): boolean {
  const isPath = Array.isArray(path) && path.length > 0 && path.every((name) => typeof name === 'string');
  if (!isPath || value === undefined || (value === null && !isWholeEntity(path))) return false;
  if (origins === undefined) return true;
  const kept = origins.filter((origin) => origin !== null);
  const inOrder = kept.every((origin, index) => origin > (kept[index - 1] ?? -1) && origin in (base as unknown[]));
  return inOrder && Array.isArray(value) && value.length === origins.length;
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
    if (await writeChanges(site, path, changes)) answer(response, 200, site.scenePath);
    else answer(response, IN_CONFLICT, `${site.scenePath} has changed in the same place.`);
  } catch (error) {
    answer(response, 422, describeFailure(error));
  }
}
