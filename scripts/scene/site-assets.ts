import type { AssetKind, AssetKinds, Assets, FileOnDemand, SiteFile } from '../core/assets';
import { quote, suggest } from '../core/nearest-name';
import type { Refuse } from './merge';
import type { Data } from './rules';

export const ASSETS_VERSION = 2;
/** Where a site keeps the assets that were prepared for it. */
export const SITE_ASSETS = 'scenes/assets';

export interface LoadedAsset<Kind extends AssetKind> {
  asset: AssetKinds[Kind];
  /** A hash of its content. */
  revision: string;
}

/** Where assets come from: the user's folders for the command, the site for the page. It rejects with whole sentences. */
export interface AssetSource {
  <Kind extends AssetKind>(kind: Kind, name: string): Promise<LoadedAsset<Kind>>;
  /** The files that are taken as they are. Those `mentioned` may not be files at all. */
  files(
    required: readonly string[],
    mentioned: readonly string[],
    onDemand: readonly FileOnDemand[],
  ): Promise<FileIndex>;
  /** Warns a scene's author of what seems amiss with its assets. */
  review?(merged: Data, links: Record<string, { parent: string | null }>, assets: Assets, refuse: Refuse): void;
  /** The same for its land, once the scene is known to be sound. */
  reviewLand?(merged: Data, assets: Assets, refuse: Refuse): void;
}

/** By their paths under `assets`: the files that are named, and why any cannot be had. */
export interface FileIndex {
  files: [string, SiteFile][];
  faults: [string, string][];
}

/** `index.json`: what the user's folders held, and what became of each asset that the scene asked for. */
export interface AssetIndex extends Partial<FileIndex> {
  version: number;
  names: Record<AssetKind, string[]>;
  used: { kind: AssetKind; name: string; revision?: string; fault?: string }[];
}

export function describeMissing(kind: AssetKind, name: string, names: readonly string[]): string {
  if (kind === 'heightmap') {
    const advice = names.length > 0 ? suggest(name, names) : 'Put a 16-bit .png or a .tif there.';
    return `There is no ${quote(name)} in the "assets" folder beside the scene. ${advice}`;
  }
  const what = kind === 'plant' ? 'sprite or model' : 'model';
  const files = kind === 'plant' ? '.png, .glb or .gltf' : '.glb or .gltf';
  const advice = names.length > 0 ? suggest(name, names) : `Put a ${files} file there.`;
  return `No ${what} is called ${quote(name)} in the "assets" folder beside the scene. ${advice}`;
}

const ARRAYS = { Uint8Array, Uint16Array, Uint32Array, Float32Array };

/** Data with typed arrays in it, as bytes: the length of its JSON, the JSON, and then the arrays. */
export function packAsset(asset: object): Blob {
  const arrays: BlobPart[] = [];
  let end = 0;
  const json = JSON.stringify(asset, (_, value) => {
    if (!ArrayBuffer.isView(value)) return value;
    arrays.push(value as BlobPart);
    end += value.byteLength;
    return { array: value.constructor.name, from: end - value.byteLength, to: end };
  });
  const header = new TextEncoder().encode(json);
  return new Blob([Uint32Array.of(header.length), header, ...arrays]);
}

function unpackAsset(bytes: ArrayBuffer): unknown {
  const start = 4 + new DataView(bytes).getUint32(0, true);
  return JSON.parse(new TextDecoder().decode(bytes.slice(4, start)), (_, value) =>
    value?.array ? new ARRAYS[value.array as 'Uint8Array'](bytes.slice(start + value.from, start + value.to)) : value,
  );
}

export function gunzip({ body }: Response): Promise<ArrayBuffer> {
  return new Response(body?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

/** By revision. A scene is read again at each edit, and an asset that has not changed stays the same object. */
const unpacked = new Map<string, unknown>();

/** The assets of a built site. Nothing is fetched until a scene asks for one. */
export function siteAssets(read: (path: string) => Promise<Uint8Array>): AssetSource {
  const readAs = async <Content>(file: string, decode: (body: Response) => Promise<Content>): Promise<Content> => {
    const cannot = `Cannot read ${SITE_ASSETS}/${file}:`;
    const bytes = await read(`${SITE_ASSETS}/${file}`).catch((error) => {
      throw new Error(`${cannot} ${error.message}`);
    });
    return decode(new Response(bytes as BodyInit)).catch(() => {
      throw new Error(`${cannot} it is damaged. Build the site again.`);
    });
  };
  let index: Promise<AssetIndex> | undefined;
  const readIndex = async (): Promise<AssetIndex> => {
    index ??= readAs<AssetIndex>('index.json', (body) => body.json()).then((read) => {
      for (const known of unpacked.keys())
        if (!read.used?.some((one) => one.revision === known)) unpacked.delete(known);
      return read;
    });
    if ((await index).version === ASSETS_VERSION) return index;
    throw new Error('The assets are from another release. Build the site again.');
  };

  const load = async <Kind extends AssetKind>(kind: Kind, name: string) => {
    const { names, used } = await readIndex();
    const { revision, fault } = used.find((one) => one.kind === kind && one.name === name) ?? {};
    if (!revision) {
      const leftOut = `${quote(name)} was not in use when this site was built. Build it again.`;
      throw new Error(fault ?? (names[kind].includes(name) ? leftOut : describeMissing(kind, name, names[kind])));
    }
    // Gzipped in the file, since many hosts compress only the types that they know.
    const asset =
      unpacked.get(revision) ?? (await readAs(`${revision}.bin`, async (body) => unpackAsset(await gunzip(body))));
    unpacked.set(revision, asset);
    return { asset: asset as AssetKinds[Kind], revision };
  };
  return Object.assign(load, { files: async () => ({ files: [], faults: [], ...(await readIndex()) }) });
}
