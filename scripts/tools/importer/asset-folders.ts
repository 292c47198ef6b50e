import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { AssetKind, Assets } from '../../core/assets';
import { tileFile } from '../../core/heightmap';
import type { Refuse } from '../../scene/merge';
import type { Data } from '../../scene/rules';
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
import { importHeightmap } from './heightmap/import-heightmap';
import { ImportCache, type NamedFile } from './import-cache';
import { reviewLand } from './land-review';
import { AssetFault, IMPORT_LIMITS } from './limits';
import { importModelPlant } from './model-plant';
import { reviewModels } from './model-review';
import { importPlacedModel } from './placed-model';
import { PublishedFiles } from './published-files';
import { importSpritePlant } from './sprite-plant';
import { hashOf } from './support';

interface Imported extends LoadedAsset<AssetKind> {
  file: Uint8Array;
  /** A heightmap's, by their keys. */
  tiles?: Map<number, Uint8Array>;
}

const imported = new ImportCache<Imported>();

async function packed(asset: Imported['asset']): Promise<Imported> {
  const file = gzipSync(await packAsset(asset).arrayBuffer());
  return { asset, file, revision: hashOf(file) };
}

function importAsset(kind: AssetKind, files: AssetFile[]): Promise<Imported> {
  return imported.get(JSON.stringify([kind, ...files.map(({ path }) => path)]), files, async (read) => {
    const importPlant = files[0].type === 'model' ? importModelPlant : importSpritePlant;
    return packed(await (kind === 'model' ? importPlacedModel : importPlant)(files, read));
  });
}

function importLand(file: NamedFile): Promise<Imported> {
  return imported.get(JSON.stringify(['heightmap', file.path]), [file], async (read) => {
    const { asset, tiles } = await importHeightmap(file.path, read);
    return { ...(await packed(asset)), tiles };
  });
}

interface Listing {
  /** The models and pictures. */
  found: AssetFile[];
  /** The place of every file, by its path in the folder. */
  all: Map<string, NamedFile>;
}

async function listFolder(top: string): Promise<Listing> {
  const all = new Map<string, NamedFile>();
  const found: AssetFile[] = [];
  const folders = [''];
  let seen = 0;
  for (const folder of folders) {
    const names = await readdir(join(top, folder)).catch((error) => {
      if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(error.code)) return [];
      throw new AssetFault(join(top, folder), describeFileFault(error));
    });
    if (names.length > 0) all.delete(folder.slice(0, -1).normalize());
    seen += names.length;
    if (seen > IMPORT_LIMITS.filesInFolder)
      throw new AssetFault(top, `it holds more than the limit of ${IMPORT_LIMITS.filesInFolder} files.`);
    for (const name of names.filter((one) => !/^(\.|__MACOSX$)/.test(one))) {
      const file = describeFile(top, folder + name);
      all.set((folder + name).normalize(), { top, path: join(top, folder, name) });
      if (file) found.push(file);
      else folders.push(`${folder}${name}/`);
    }
  }
  return { found: found.sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true })), all };
}

/** The `assets` folders beside a scene's files, for one reading of the scene. It notes what was asked of it. */
export class AssetFolders {
  readonly published = new PublishedFiles(
    async () => new Map((await this.list()).toReversed().flatMap(({ all }) => [...all])),
  );
  readonly source: AssetSource = Object.assign(this.load.bind(this), {
    files: this.published.add.bind(this.published),
    review: reviewModels,
    reviewLand: (merged: Data, assets: Assets, refuse: Refuse) => reviewLand(merged, assets, refuse, this.files),
  });
  private listing: Promise<Listing[]> | undefined;
  private readonly index: AssetIndex = {
    version: ASSETS_VERSION,
    names: { plant: [], model: [], heightmap: [] },
    used: [],
  };
  readonly files = new Map<string, Uint8Array>();

  /** Where a name is in several folders, the first scene's wins. */
  constructor(private readonly scenePaths: readonly string[]) {}

  private list(): Promise<Listing[]> {
    this.listing ??= Promise.all(this.scenePaths.map((path) => listFolder(join(dirname(path), 'assets')))).then(
      (listings) => {
        const found = listings.flatMap((listing) => listing.found);
        for (const kind of ['plant', 'model'] as const) this.index.names[kind] = namesOf(kind, found);
        const paths = listings.flatMap(({ all }) => [...all.keys()]);
        this.index.names.heightmap = paths.filter((path) => /\.(png|tiff?)$/i.test(path));
        return listings;
      },
    );
    return this.listing;
  }

  private async import(kind: AssetKind, name: string): Promise<Imported | undefined> {
    const listings = await this.list();
    if (kind === 'heightmap') {
      const file = listings.map(({ all }) => all.get(name)).find(Boolean);
      return file && importLand(file);
    }
    const files = listings.map(({ found }) => filesCalled(kind, name, found)).find(({ length }) => length > 0);
    return files && importAsset(kind, files);
  }

  private async load<Kind extends AssetKind>(kind: Kind, name: string): Promise<LoadedAsset<Kind>> {
    const use: AssetIndex['used'][number] = { kind, name };
    this.index.used.push(use);
    try {
      const made = await this.import(kind, name);
      if (!made) throw new Error(describeMissing(kind, name, this.index.names[kind]));
      const { asset, revision, file, tiles = [] } = made;
      for (const [key, tile] of tiles) this.files.set(tileFile(revision, key), tile);
      use.revision = revision;
      this.files.set(`${revision}.bin`, file);
      return { asset, revision } as LoadedAsset<Kind>;
    } catch (error) {
      use.fault = (error as Error).message;
      throw error;
    }
  }

  /** Brings a site's assets up to date. Faults go too, so that a served page says what `check` would. */
  async writeTo(site: string): Promise<void> {
    const folder = join(site, SITE_ASSETS);
    await mkdir(folder, { recursive: true });
    await this.published.writeTo(site);
    const present = await readdir(folder);
    for (const [name, file] of this.files) if (!present.includes(name)) await writeFile(join(folder, name), file);
    // The server may be sending the index to another tab.
    await writeFile(join(folder, 'index.new'), JSON.stringify({ ...this.index, ...this.published.index }));
    await rename(join(folder, 'index.new'), join(folder, 'index.json'));
    for (const name of present) if (name.endsWith('.bin') && !this.files.has(name)) await rm(join(folder, name));
  }
}
