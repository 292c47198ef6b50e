import { createHash } from 'node:crypto';
import { copyFile, mkdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FILES_FOLDER, type SiteFile } from '../../core/assets';
import { quote, suggest } from '../../core/nearest-name';
import type { FileIndex } from '../../scene/site-assets';
import { classifyFile } from './file-types';
import { readSource, stampOf } from './source-files';

interface Examined extends SiteFile {
  stamp: string;
  companions: string[];
}

/** By its place on the disk. The server reads the scene at every save, and hashes only what has changed. */
const examined = new Map<string, Examined>();
/** By its place in a site, the revision of each file that has been written. */
const written = new Map<string, string>();

const hashOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

async function examine(path: string, source: string): Promise<Examined> {
  const [last, stamp] = [examined.get(source), await stampOf(source)];
  if (last?.stamp === stamp) return last;
  const bytes = await readSource(source);
  const fresh = { ...classifyFile(path, bytes), stamp, revision: hashOf(bytes) };
  examined.set(source, fresh);
  return fresh;
}

/** The files of `assets` that go into a site as they are, for one reading of a scene. Only those that are named do. */
export class PublishedFiles {
  readonly files = new Map<string, SiteFile>();
  readonly faults = new Map<string, string>();
  private readonly copies = new Map<string, { source: string; revision: string }>();

  /** `list` gives the place on the disk of every file, by its path under `assets`. */
  constructor(readonly list: () => Promise<ReadonlyMap<string, string>>) {}

  get index(): FileIndex {
    const sorted = <Value>(map: Map<string, Value>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
    return { files: sorted(this.files), faults: sorted(this.faults) };
  }

  /** Takes each of `required`, or notes why not, and those of `mentioned` that are files. */
  async add(required: readonly string[], mentioned: readonly string[]): Promise<FileIndex> {
    const present = await this.list();
    for (const path of new Set([...required, ...mentioned.filter((one) => present.has(one))])) {
      try {
        const { type, revision, clips, companions } = await this.take(path, present);
        const revisions = [revision];
        for (const other of companions) revisions.push((await this.take(other, present)).revision);
        this.files.set(path, { type, clips, revision: hashOf(revisions.join()) });
      } catch (error) {
        this.faults.set(path, (error as Error).message);
      }
    }
    return this.index;
  }

  /** Brings a site's copies up to date. */
  async writeTo(site: string): Promise<void> {
    const folder = join(site, FILES_FOLDER, '/');
    const wanted = new Map([...this.copies].map(([path, copy]) => [join(folder, path), copy]));
    for (const target of written.keys()) {
      if (!target.startsWith(folder) || wanted.has(target)) continue;
      await rm(target, { force: true });
      written.delete(target);
    }
    for (const [target, { source, revision }] of wanted) {
      if (written.get(target) === revision) continue;
      await mkdir(dirname(target), { recursive: true });
      // The server may be sending the last one.
      await copyFile(source, `${target}.new`);
      await rename(`${target}.new`, target);
      written.set(target, revision);
    }
  }

  private async take(path: string, present: ReadonlyMap<string, string>): Promise<Examined> {
    const source = present.get(path);
    if (!source) {
      const advice = present.size > 0 ? suggest(path, [...present.keys()]) : 'Put it there.';
      throw new Error(`There is no ${quote(path)} in the "assets" folder beside the scene. ${advice}`);
    }
    const file = await examine(path, source);
    this.copies.set(path, { source, revision: file.revision });
    return file;
  }
}
