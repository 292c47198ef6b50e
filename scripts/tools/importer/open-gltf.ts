import { dirname, join } from 'node:path';
import type { Document } from '@gltf-transform/core';
import { AssetFault, type ReadFile } from './limits';

const GLB_HEADER_BYTES = 12;

const UNSUPPORTED: Record<string, string> = {
  KHR_draco_mesh_compression: 'Draco compression',
  KHR_texture_basisu: 'KTX2 pictures',
  EXT_texture_webp: 'WebP pictures',
  EXT_texture_avif: 'AVIF pictures',
};

/** The parser's own words for these say nothing of the cause. */
function checkContainer(path: string, bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.toString('latin1', 0, 4) !== 'glTF') {
    if (!file.toString('utf8', 0, 200).trim().startsWith('{')) throw new AssetFault(path, 'it is not glTF or GLB.');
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
      return type === 'text' ? new TextDecoder().decode(bytes) : bytes;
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
function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
