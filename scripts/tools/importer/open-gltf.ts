import { dirname, join } from 'node:path';
import type { Document, PlatformIO } from '@gltf-transform/core';
import { decodeText } from '../../scene/decode-text';
import { installed } from '../cli/installed';
import { checkContainer, checkDeclared, isGlb } from './gltf-checks';
import { AssetFault, IMPORT_LIMITS, type ReadFile, requireAtMost } from './limits';

/** These only say how meshes and pictures are packed. They are undone here, so that a page needs no decoder. */
const PACKING = [
  'EXT_meshopt_compression',
  'EXT_texture_avif',
  'EXT_texture_webp',
  'KHR_draco_mesh_compression',
  'KHR_texture_basisu',
];
/** The parser passes over every other extension. */
const UNDERSTOOD = [
  ...PACKING,
  'EXT_mesh_gpu_instancing',
  'KHR_mesh_quantization',
  'KHR_texture_transform',
  ...'clearcoat emissive_strength ior pbrSpecularGlossiness sheen specular transmission unlit'
    .split(' ')
    .map((name) => `KHR_materials_${name}`),
];

export interface Gltf {
  path: string;
  document: Document;
  /** The extensions that the file uses and the document lacks. */
  passedOver: string[];
  /** Writes the document again. */
  io: PlatformIO;
}

let draco: Promise<unknown> | undefined;

async function decodersFor(used: string[]): Promise<Record<string, unknown>> {
  const decoders: Record<string, unknown> = {};
  if (used.includes('KHR_draco_mesh_compression')) {
    draco ??= installed('draco3dgltf').createDecoderModule();
    decoders['draco3d.decoder'] = await draco;
  }
  if (used.includes('EXT_meshopt_compression')) {
    const { MeshoptDecoder } = await import('meshoptimizer');
    await MeshoptDecoder.ready;
    decoders['meshopt.decoder'] = MeshoptDecoder;
  }
  return decoders;
}

/** Some exporters leave a percent sign in a file's name as it is. */
function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** Reads one file at a time, and stops when they have come to too much. */
function rationed(path: string, read: ReadFile): ReadFile {
  let total = 0;
  let last: Promise<Uint8Array> = Promise.resolve(new Uint8Array());
  return (uri) => {
    last = last.then(({ length }) => {
      total += length / 2 ** 20;
      requireAtMost(path, Math.floor(total), 'MB or more of files', IMPORT_LIMITS.modelFilesBytes / 2 ** 20);
      return read(uri);
    });
    return last;
  };
}

async function parse(path: string, read: ReadFile): Promise<Gltf> {
  const [{ Logger, PlatformIO }, { ALL_EXTENSIONS }] = await Promise.all([
    import('@gltf-transform/core'),
    import('@gltf-transform/extensions'),
  ]);

  const readInTurn = rationed(path, read);

  class Reader extends PlatformIO {
    protected readURI(uri: string, type: 'view'): Promise<Uint8Array<ArrayBuffer>>;
    protected readURI(uri: string, type: 'text'): Promise<string>;
    protected async readURI(uri: string, type: 'view' | 'text'): Promise<Uint8Array | string> {
      const bytes = await readInTurn(uri);
      if (uri === path) checkContainer(path, bytes);
      if (type === 'text') return decodeText(bytes);
      // The parser takes a model's JSON as UTF-8 with no mark.
      return uri === path && !isGlb(bytes) ? new TextEncoder().encode(decodeText(bytes)) : bytes;
    }

    protected resolve(folder: string, uri: string): string {
      if (!/^([/\\]|\w+:)/.test(uri)) return join(folder, decodeUri(uri).replaceAll('\\', '/'));
      throw new AssetFault(path, `it refers to ${JSON.stringify(uri)}, which is not a path from it. Export it as GLB.`);
    }

    protected dirname(uri: string): string {
      return dirname(uri);
    }
  }

  const io = new Reader()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(ALL_EXTENSIONS.filter(({ EXTENSION_NAME }) => UNDERSTOOD.includes(EXTENSION_NAME)));
  const content = await io.readAsJSON(path);
  checkDeclared(path, content.json);
  const { extensionsUsed = [], extensionsRequired = [] } = content.json;
  // Finer points of lighting can be passed over, even where the file insists on them.
  const lacking = extensionsRequired.find(
    (name) => !UNDERSTOOD.includes(name) && !/^KHR_(materials|lights)_/.test(name),
  );
  if (lacking) throw new AssetFault(path, `it needs ${JSON.stringify(lacking)}. Export it without.`);
  content.json.extensionsRequired = extensionsRequired.filter((name) => UNDERSTOOD.includes(name));

  const document = await io.registerDependencies(await decodersFor(extensionsUsed)).readJSON(content);
  for (const name of PACKING) document.disposeExtension(name);
  return { path, document, passedOver: extensionsUsed.filter((name) => !UNDERSTOOD.includes(name)), io };
}

/**
 * Parses a model and hands it to `use`. The files that it refers to all come through `read`, and never from the
 * network. Whatever goes wrong on the way is a fault of the file.
 */
export async function withGltf<Made>(path: string, read: ReadFile, use: (gltf: Gltf) => Promise<Made>): Promise<Made> {
  try {
    return await use(await parse(path, read));
  } catch (error) {
    if (error instanceof AssetFault) throw error;
    // A decoder that has crashed cannot be used again.
    draco = undefined;
    const cause = String((error as Error).message ?? error)
      .replace(/\s+/g, ' ')
      .replace(/\.$/, '');
    throw new AssetFault(path, `it is damaged (${cause}). Export it again.`);
  }
}
