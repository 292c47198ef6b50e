import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { AssetKind } from '../../core/assets';
import { suggest } from '../../core/nearest-name';
import {
  ASSETS_VERSION,
  type AssetIndex,
  type AssetSource,
  describeMissing,
  type LoadedAsset,
  packAsset,
  SITE_ASSETS,
} from '../../scene/site-assets';
import { describeFileFault } from '../cli/messages';
import { type AssetFile, describeFile, filesCalled, namesOf } from './asset-names';
import { AssetFault, IMPORT_LIMITS } from './limits';
import { importModelPlant } from './model-plant';
import { importPlacedModel } from './placed-model';
import { importSpritePlant } from './sprite-plant';

interface Imported extends LoadedAsset<AssetKind> {
  file: Uint8Array;
  /** The state of each file that it was made from. */
  stamps: Map<string, string>;
}

/** The server reads the scene at every save, and imports again only what has changed. */
const imported = new Map<string, Imported>();

async function stampOf(path: string): Promise<string> {
  const { mtimeMs, ctimeMs, size } = (await stat(path).catch(() => undefined)) ?? {};
  return [mtimeMs, ctimeMs, size].join();
}

async function readSource(path: string): Promise<Uint8Array> {
  const fault = async (error: NodeJS.ErrnoException): Promise<never> => {
    const beside = error.code === 'ENOENT' ? await readdir(dirname(path)).catch(() => []) : [];
    throw new AssetFault(
      path,
      `${describeFileFault(error)} ${beside.length ? suggest(basename(path), beside) : ''}`.trim(),
    );
  };
  const found = await stat(path).catch(fault);
  if (!found.isFile() || found.size === 0)
    throw new AssetFault(path, found.isFile() ? 'it is empty.' : 'it is not a file.');
  if (found.size > IMPORT_LIMITS.fileBytes)
    throw new AssetFault(path, `it is larger than the limit of ${IMPORT_LIMITS.fileBytes / 2 ** 20} MB.`);
  const bytes = await readFile(path).catch(fault);
  if (bytes.toString('latin1', 0, 23) !== 'version https://git-lfs') return new Uint8Array(bytes);
  throw new AssetFault(path, 'it is only a Git LFS pointer. Run "git lfs pull".');
}

async function importAsset(kind: AssetKind, files: AssetFile[]): Promise<Imported> {
  const key = JSON.stringify([kind, ...files.map(({ path }) => path)]);
  const last = imported.get(key);
  const checks = [...(last?.stamps ?? [])].map(async ([path, stamp]) => (await stampOf(path)) === stamp);
  if (last && (await Promise.all(checks)).every(Boolean)) return last;

  const stamps = new Map<string, string>();
  const importPlant = files[0].type === 'model' ? importModelPlant : importSpritePlant;
  const asset = await (kind === 'model' ? importPlacedModel : importPlant)(files, async (path) => {
    // A model may spell an accent one way and the disk the other.
    const spelt = [path, path.normalize('NFC'), path.normalize('NFD')].find(existsSync) ?? path;
    stamps.set(spelt, await stampOf(spelt));
    return readSource(spelt);
  });
  const file = gzipSync(await packAsset(asset).arrayBuffer());
  const fresh = { asset, file, stamps, revision: createHash('sha256').update(file).digest('hex').slice(0, 16) };
  imported.set(key, fresh);
  return fresh;
}

async function listFolder(top: string): Promise<AssetFile[]> {
  const found: AssetFile[] = [];
  const folders = [''];
  let seen = 0;
  for (const folder of folders) {
    const names = await readdir(join(top, folder)).catch((error) => {
      if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(error.code)) return [];
      throw new AssetFault(join(top, folder), describeFileFault(error));
    });
    seen += names.length;
    if (seen > IMPORT_LIMITS.filesInFolder)
      throw new AssetFault(top, `it holds more than the limit of ${IMPORT_LIMITS.filesInFolder} files.`);
    for (const name of names.filter((one) => !/^(\.|__MACOSX$)/.test(one))) {
      const file = describeFile(join(top, folder, name), folder + name);
      if (file) found.push(file);
      else folders.push(`${folder}${name}/`);
    }
  }
  return found.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
}

/** The `assets` folders beside a scene's files, for one reading of the scene. It notes what was asked of it. */
export class AssetFolders {
  private listing: Promise<AssetFile[][]> | undefined;
  private readonly index: AssetIndex = { version: ASSETS_VERSION, names: { plant: [], model: [] }, used: [] };
  private readonly files = new Map<string, Uint8Array>();

  /** Where a name is in several folders, the first scene's wins. */
  constructor(private readonly scenePaths: readonly string[]) {}

  readonly source: AssetSource = async <Kind extends AssetKind>(kind: Kind, name: string) => {
    const use: AssetIndex['used'][number] = { kind, name };
    this.index.used.push(use);
    try {
      this.listing ??= Promise.all(this.scenePaths.map((path) => listFolder(join(dirname(path), 'assets'))));
      const folders = await this.listing;
      for (const each of ['plant', 'model'] as const) this.index.names[each] = namesOf(each, folders.flat());
      const files = folders.map((folder) => filesCalled(kind, name, folder)).find(({ length }) => length > 0);
      if (!files) throw new Error(describeMissing(kind, name, this.index.names[kind]));
      const { asset, revision, file } = await importAsset(kind, files);
      use.revision = revision;
      this.files.set(`${revision}.bin`, file);
      return { asset, revision } as LoadedAsset<Kind>;
    } catch (error) {
      use.fault = (error as Error).message;
      throw error;
    }
  };

  /** Brings a site's assets up to date. Faults go too, so that a served page says what `check` would. */
  async writeTo(site: string): Promise<void> {
    const folder = join(site, SITE_ASSETS);
    await mkdir(folder, { recursive: true });
    const present = await readdir(folder);
    for (const [name, file] of this.files) if (!present.includes(name)) await writeFile(join(folder, name), file);
    // The server may be sending the index to another tab.
    await writeFile(join(folder, 'index.new'), JSON.stringify(this.index));
    await rename(join(folder, 'index.new'), join(folder, 'index.json'));
    for (const name of present) if (name.endsWith('.bin') && !this.files.has(name)) await rm(join(folder, name));
  }
}
