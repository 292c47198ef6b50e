import type { SiteFile } from '../../core/assets';
import { leftOutOf } from './left-out';
import { IMPORT_LIMITS, type ReadFile, requireAtMost } from './limits';
import { simplify } from './model-materials';
import { fitPictures } from './model-pictures';
import { extentOf, surfacesOf } from './model-surfaces';
import { type Gltf, withGltf } from './open-gltf';

interface AnimatedModel extends Pick<SiteFile, 'clips' | 'facts'> {
  bytes: Uint8Array;
}

/** One file, in the form that its name promises. */
async function write({ document, io, path }: Gltf): Promise<Uint8Array> {
  const root = document.getRoot();
  const spent = root.listBuffers();
  const buffer = document.createBuffer();
  for (const accessor of root.listAccessors()) accessor.setBuffer(buffer);
  for (const other of spent) other.dispose();
  if (/\.glb$/i.test(path)) return io.writeBinary(document);

  const { json, resources } = await io.writeJSON(document);
  for (const one of [json.buffers ?? [], json.images ?? []].flat().filter(({ uri }) => uri)) {
    const type = 'mimeType' in one ? one.mimeType : 'application/octet-stream';
    one.uri = `data:${type};base64,${Buffer.from(resources[one.uri as string]).toString('base64')}`;
  }
  return Buffer.from(JSON.stringify(json));
}

async function prepare(gltf: Gltf): Promise<AnimatedModel> {
  const leftOut = leftOutOf(gltf, 'animated');
  const root = gltf.document.getRoot();
  // The engine would draw every scene at once.
  const shown = root.getDefaultScene() ?? root.listScenes()[0] ?? gltf.document.createScene();
  for (const other of [...root.listScenes(), ...root.listCameras()]) if (other !== shown) other.dispose();
  let draws = 0;
  shown.traverse((node) => {
    draws += node.getMesh()?.listPrimitives().length ?? 0;
  });
  const advice = ' Each is a draw: join them, or place it with "render", which does so itself.';
  requireAtMost(gltf.path, draws, 'meshes', IMPORT_LIMITS.modelDraws, advice);

  const surfaces = await surfacesOf(gltf);
  const extent = extentOf(surfaces);
  const triangles = surfaces.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  root.listMaterials().forEach(simplify);
  const texels = await fitPictures(gltf, root.listMaterials(), leftOut);
  const clips = root
    .listAnimations()
    .map((clip, index) => clip.setName(clip.getName() || `animation_${index}`).getName());
  return { bytes: await write(gltf), clips, facts: { extent, texels, draws, triangles, leftOut } };
}

/** A model for the engine's loader, with its nodes, skins and animations, and with nothing left to decode. */
export const importAnimatedModel = (path: string, read: ReadFile): Promise<AnimatedModel> =>
  withGltf(path, read, prepare);
