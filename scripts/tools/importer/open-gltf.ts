import { dirname, join } from 'node:path';
import type { Document } from '@gltf-transform/core';
import { decodeText, lineAt, NOT_VALID, SAVE_AS_UTF8 } from '../../scene/decode-text';
import { AssetFault, type ReadFile } from './limits';

const GLB_HEADER_BYTES = 12;

const UNSUPPORTED: Record<string, string> = {
  KHR_draco_mesh_compression: 'Draco compression',
  KHR_texture_basisu: 'KTX2 pictures',
  EXT_texture_webp: 'WebP pictures',
  EXT_texture_avif: 'AVIF pictures',
};

const isGlb = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF';

/** The parser's own words for these say nothing of the cause. */
function checkContainer(path: string, bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isGlb(bytes)) {
    const text = decodeText(bytes);
    if (!/^[\s\0]*\{/.test(text)) throw new AssetFault(path, 'it is not glTF or GLB.');
    // Of all its texts, only the names of its files have to be right.
    const garbled = text.search(new RegExp(`\0|"uri"\\s*:\\s*"[^"]*${NOT_VALID}`));
    if (garbled >= 0) throw new AssetFault(path, `line ${lineAt(text, garbled)} is not valid UTF-8. ${SAVE_AS_UTF8}`);
  } else if (file.length < GLB_HEADER_BYTES || file.length < file.readUInt32LE(8)) {
    throw new AssetFault(path, `it is cut short, after ${file.length} bytes. Copy or export it again.`);
  } else if (file.readUInt32LE(4) !== 2) throw new AssetFault(path, 'it is not glTF 2. Export it again.');
}

/** Parses a model with the files that it refers to. Those all come through `read`, and never from the network. */
export async function openGltf(path: string, read: ReadFile): Promise<Document> {
  const [{ Logger, PlatformIO }, extensions, { MeshoptDecoder }] = await Promise.all([
    import('@gltf-transform/core'),
    import('@gltf-transform/extensions'),
    import('meshoptimizer'),
  ]);
  await MeshoptDecoder.ready;

  class Reader extends PlatformIO {
    protected readURI(uri: string, type: 'view'): Promise<Uint8Array<ArrayBuffer>>;
    protected readURI(uri: string, type: 'text'): Promise<string>;
    protected async readURI(uri: string, type: 'view' | 'text'): Promise<Uint8Array | string> {
      const bytes = await read(uri);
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

  const used = [extensions.EXTMeshoptCompression, extensions.KHRMeshQuantization, extensions.KHRTextureTransform];
  const reader = new Reader()
    .setLogger(new Logger(Logger.Verbosity.SILENT))
    .registerExtensions(used)
    .registerDependencies({ 'meshopt.decoder': MeshoptDecoder });
  const content = await reader.readAsJSON(path);
  // Finer points of lighting can be passed over, even where the file insists on them.
  const required = content.json.extensionsRequired?.filter((name) => !/^KHR_(materials|lights)_/.test(name));
  content.json.extensionsRequired = required;
  const lacking = required?.find((name) => used.every(({ EXTENSION_NAME }) => EXTENSION_NAME !== name));
  if (lacking) throw new AssetFault(path, `it needs ${UNSUPPORTED[lacking] ?? lacking}. Export it without.`);
  return reader.readJSON(content);
}

/** Some exporters leave a percent sign in a file's name as it is. */
export function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
