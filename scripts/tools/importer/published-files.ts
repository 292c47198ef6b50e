import { copyFile, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FILES_FOLDER, type FileOnDemand, type SiteFile } from '../../core/assets';
import { quote, suggest } from '../../core/nearest-name';
import type { FileIndex } from '../../scene/site-assets';
import { importAnimatedModel } from './animated-model';
import { classifyFile, typeByEnding } from './file-types';
import { ImportCache, type NamedFile } from './import-cache';
import type { ReadFile } from './limits';
import { VETS } from './on-demand-files';
import { hashOf } from './support';

interface Examined extends SiteFile {
  companions: string[];
  /** What is published in its place. */
  bytes?: Uint8Array;
}

const examined = new ImportCache<Examined>();
const vetted = new ImportCache<{ seconds?: number }>();
/** By its place in a site, the revision of each file that has been written. */
const written = new Map<string, string>();

function examine(path: string, source: NamedFile): Promise<Examined> {
  return examined.get(source.path, [source], async (read) => {
    if (typeByEnding(path) === 'container') {
      const model = await importAnimatedModel(source.path, read);
      return { ...model, type: 'container', companions: [], revision: hashOf(model.bytes) };
    }
    const bytes = await read(source.path);
    return { ...classifyFile(path, bytes), revision: hashOf(bytes) };
  });
}

/** The files of `assets` that go into a site under their own paths, for one reading of a scene. Only those that are named do. */
export class PublishedFiles {
  readonly files = new Map<string, SiteFile>();
  readonly faults = new Map<string, string>();
  private readonly copies = new Map<string, Examined & { source: string }>();

  /** `list` gives the place on the disk of every file, by its path under `assets`. */
  constructor(readonly list: () => Promise<ReadonlyMap<string, NamedFile>>) {}

  get index(): FileIndex {
    const sorted = <Value>(map: Map<string, Value>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
    return { files: sorted(this.files), faults: sorted(this.faults) };
  }

  /** Takes each of `required`, or notes why not, and those of `mentioned` that are files. */
  async add(
    required: readonly string[],
    mentioned: readonly string[],
    onDemand: readonly FileOnDemand[] = [],
  ): Promise<FileIndex> {
    const present = await this.list();
    for (const path of new Set([...required, ...mentioned.filter((one) => present.has(one))])) {
      try {
        const { type, revision, clips, facts, companions } = await this.take(path, present);
        const revisions = [revision];
        for (const other of companions) revisions.push((await this.take(other, present)).revision);
        this.files.set(path, {
          type,
          clips,
          facts,
          seconds: this.files.get(path)?.seconds,
          revision: hashOf(revisions.join()),
        });
      } catch (error) {
        this.faults.set(path, (error as Error).message);
      }
    }
    for (const file of onDemand)
      await this.addOnDemand(file, present).catch((error: Error) => this.faults.set(file.path, error.message));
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
    for (const [target, { source, revision, bytes }] of wanted) {
      if (written.get(target) === revision) continue;
      await mkdir(dirname(target), { recursive: true });
      // The server may be sending the last one.
      await (bytes ? writeFile(`${target}.new`, bytes) : copyFile(source, `${target}.new`));
      await rename(`${target}.new`, target);
      written.set(target, revision);
    }
  }

  private async addOnDemand({ path, use }: FileOnDemand, present: ReadonlyMap<string, NamedFile>): Promise<void> {
    const source = present.get(path);
    const vet = async (read: ReadFile, file: string) => VETS[use](await read(file), file);
    const found = source && (await vetted.get(`${use} ${source.path}`, [source], (read) => vet(read, source.path)));
    const { type, revision } = await this.take(path, present);
    this.files.set(path, { ...(this.files.get(path) ?? { type, revision, onDemand: true }), ...found });
  }

  private async take(path: string, present: ReadonlyMap<string, NamedFile>): Promise<Examined> {
    const source = present.get(path);
    if (!source) {
      const advice = present.size > 0 ? suggest(path, [...present.keys()]) : 'Put it there.';
      throw new Error(`There is no ${quote(path)} in the "assets" folder beside the scene. ${advice}`);
    }
    const file = await examine(path, source);
    this.copies.set(path, { ...file, source: source.path });
    return file;
  }
}
