import { existsSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { AssetFault, type ReadFile } from './limits';
import { readSource, stampOf } from './source-files';

/** A file that a scene or a script names. */
export interface NamedFile {
  path: string;
  /** The `assets` folder that it is in. */
  top: string;
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The only kinds of file that a model may take from outside `assets`. */
const MODEL_PART = /\.(bin|png|jpe?g|webp|avif|ktx2)$/i;

/**
 * A model may come from anywhere, and what it refers to is published, so that must be in `assets`, or be a picture or a
 * buffer in the scene's folder. A link leads further only to the folder that the model itself is in.
 */
async function requireInProject({ path: model, top }: NamedFile, path: string): Promise<void> {
  const real = await realpath(path).catch(() => undefined);
  const home = MODEL_PART.test(real ?? path) ? dirname(top) : top;
  const folders = await Promise.all([home, top, dirname(model)].map((folder) => realpath(folder)));
  if (isWithin(home, path) && (!real || folders.some((folder) => isWithin(folder, real)))) return;
  const way = JSON.stringify(relative(dirname(model), path));
  throw new AssetFault(model, `it refers to ${way}, which is outside the "assets" folder. Export it as GLB.`);
}

/** Imports take turns, so that the memory that they need is that of the largest, however many there are. */
let turn: Promise<unknown> = Promise.resolve();

/** The server reads the scene at every save, and makes again only what has a file that has changed. */
export class ImportCache<Made> {
  private readonly entries = new Map<string, { made: Made; stamps: Map<string, string> }>();

  get(key: string, named: readonly NamedFile[], make: (read: ReadFile) => Promise<Made>): Promise<Made> {
    const made = turn.then(() => this.refresh(key, named, make));
    turn = made.catch(() => {});
    return made;
  }

  private async refresh(key: string, named: readonly NamedFile[], make: (read: ReadFile) => Promise<Made>) {
    const last = this.entries.get(key);
    const checks = [...(last?.stamps ?? [])].map(async ([path, stamp]) => (await stampOf(path)) === stamp);
    if (last && (await Promise.all(checks)).every(Boolean)) return last.made;

    const stamps = new Map<string, string>();
    let reading = named[0];
    const made = await make(async (path) => {
      // A model may spell an accent one way and the disk the other.
      const spelt = [path, path.normalize('NFC'), path.normalize('NFD')].find(existsSync) ?? path;
      const own = named.find((file) => file.path === path);
      if (own) reading = own;
      else await requireInProject(reading, spelt);
      stamps.set(spelt, await stampOf(spelt));
      return readSource(spelt);
    });
    this.entries.set(key, { made, stamps });
    return made;
  }
}
