// What is refused before the parser sees it, since the parser would give no cause, run out of memory or never finish.
import type { GLTF } from '@gltf-transform/core';
import { decodeText, lineAt, NOT_VALID, SAVE_AS_UTF8 } from '../../scene/decode-text';
import { AssetFault, IMPORT_LIMITS, requireAtMost } from './limits';

const GLB_HEADER_BYTES = 12;
const NUMBERS_IN = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };

export const isGlb = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 4)) === 'glTF';

export function checkContainer(path: string, bytes: Uint8Array): void {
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

function checkHierarchy(path: string, nodes: GLTF.INode[]): void {
  requireAtMost(path, nodes.length, 'nodes', IMPORT_LIMITS.modelNodes);
  const parents = new Map(nodes.flatMap(({ children = [] }, parent) => children.map((child) => [child, parent])));
  for (const start of parents.keys()) {
    for (let at: number | undefined = start, depth = 0; at !== undefined; at = parents.get(at), depth++) {
      if (depth > IMPORT_LIMITS.modelDepth)
        throw new AssetFault(path, `its nodes form a loop, or are more than ${IMPORT_LIMITS.modelDepth} deep.`);
    }
  }
}

/** A small file can declare gigabytes, which a decoder would set aside before it found them missing. */
export function checkDeclared(path: string, json: GLTF.IGLTF): void {
  const { asset, accessors = [], bufferViews = [], images = [], nodes = [] } = json;
  if (!/^2\./.test(asset?.version)) throw new AssetFault(path, 'it is not glTF 2. Export it again.');
  const packed = bufferViews.map(({ extensions }) => extensions?.EXT_meshopt_compression as Record<string, number>);
  const sizes = [
    accessors.map(({ count, type }) => 4 * count * NUMBERS_IN[type]),
    packed.map((view) => (view ? view.count * view.byteStride : 0)),
  ];
  const bytes = Math.max(...sizes.map((list) => list.reduce((sum, size) => sum + Math.abs(size), 0)));
  if (Number.isNaN(bytes)) throw new Error('a list of numbers has no size');
  requireAtMost(path, Math.ceil(bytes / 2 ** 20), 'MB of meshes and animations', IMPORT_LIMITS.modelBytes / 2 ** 20);
  requireAtMost(path, images.length, 'pictures', IMPORT_LIMITS.modelPictures);
  checkHierarchy(path, nodes);
}
