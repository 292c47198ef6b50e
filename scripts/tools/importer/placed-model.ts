import type { Material } from '@gltf-transform/core';
import type { ModelAsset, ModelPart } from '../../core/assets';
import { saturate } from '../../core/math/scalar';
import type { Vector } from '../../core/math/vector';
import type { AssetFile } from './asset-names';
import { leftOutOf } from './left-out';
import { IMPORT_LIMITS, type ReadFile, requireAtMost } from './limits';
import { baseColourOf, countUvSets, isBare, isPlain, setBaseColour, simplify, texturesOf } from './model-materials';
import { fitPictures } from './model-pictures';
import { extentOf, levelOf, type ModelVertex, requireSurfaces, type Surface, surfacesOf } from './model-surfaces';
import { type Gltf, withGltf } from './open-gltf';
import { encodeSrgb, groupBy, hashOf } from './support';

const NAME = new Set(['name']);

/** `width` numbers for each vertex of the surfaces. */
function gather(
  surfaces: Surface[],
  width: number,
  pick: (vertex: ModelVertex, factor: Vector) => readonly number[],
): Float32Array {
  const numbers = new Float32Array(width * surfaces.reduce((sum, { vertices }) => sum + vertices.length, 0));
  let at = 0;
  for (const { vertices, material } of surfaces) {
    const { factor } = baseColourOf(material);
    for (const vertex of vertices) numbers.set(pick(vertex, factor), width * at++);
  }
  return numbers;
}

/** Each surface's colour goes into its vertices, so that materials which differ only in that can share a draw. */
function joinSurfaces(surfaces: Surface[]): ModelPart {
  const colours = gather(surfaces, 4, ({ colour }, factor) => [
    ...colour.map((part, at) => encodeSrgb(part * factor[at])),
    1,
  ]);
  let end = 0;
  const indices = surfaces.flatMap((surface) => {
    end += surface.vertices.length;
    return surface.indices.map((index) => end - surface.vertices.length + index);
  });
  return {
    positions: gather(surfaces, 3, ({ position }) => position),
    normals: gather(surfaces, 3, ({ normal }) => normal),
    colours: new Uint8Array(colours.map((share) => Math.round(255 * saturate(share)))),
    indices: Uint32Array.from(indices),
    oneSided: surfaces[0].material?.getDoubleSided() === false,
  };
}

function uvsOf(surfaces: Surface[], material: Material): Float32Array[] {
  return Array.from({ length: Math.min(4, countUvSets(material)) }, (_, set) =>
    gather(surfaces, 2, ({ uvs }) => uvs.slice(2 * set, 2 * set + 2)),
  );
}

/** For each material, a white one like it. Those that are alike but for their colours get the same. */
function whiten(path: string, materials: Material[]): Map<Material | null, Material> {
  const distinct: Material[] = [];
  const pairs = materials.map((material): [Material, Material] => {
    const white = material.clone().setName('').setExtras({});
    for (const extension of white.listExtensions()) white.setExtension(extension.extensionName, extension.clone());
    setBaseColour(white, [1, 1, 1], baseColourOf(material).alpha);
    const twin = distinct.find((other) => other.equals(white, NAME));
    if (!twin) distinct.push(white);
    requireAtMost(
      path,
      distinct.length,
      'or more kinds of material',
      IMPORT_LIMITS.modelDraws,
      ' Bake them into fewer.',
    );
    return [material, twin ?? white];
  });
  return new Map(pairs);
}

/** A GLB that holds these materials, in this order, and no meshes. The document is spent. */
function writeMaterials({ document, io }: Gltf, kept: Material[]): Promise<Uint8Array> {
  const root = document.getRoot();
  const unwanted = [
    [root.listAnimations(), root.listScenes(), root.listSkins(), root.listNodes(), root.listCameras()],
    [
      root.listMeshes(),
      root.listAccessors(),
      root.listBuffers(),
      root.listMaterials().filter((one) => !kept.includes(one)),
    ],
  ];
  for (const property of unwanted.flat(2)) property.dispose();
  const shown = new Set(kept.flatMap(texturesOf));
  for (const texture of root.listTextures()) if (!shown.has(texture)) texture.dispose();
  // The loader expects a scene and a node.
  root.setDefaultScene(document.createScene().addChild(document.createNode()));
  document.createBuffer();
  return io.writeBinary(document);
}

async function prepare(gltf: Gltf): Promise<ModelAsset> {
  const leftOut = leftOutOf(gltf, 'placed');
  const all = await surfacesOf(gltf);
  requireSurfaces(gltf.path, all);
  const inScene = all.filter(({ scene }) => scene === all[0].scene);
  const finest = Math.min(...new Set(inScene.flatMap((surface) => levelOf(surface) ?? [])));
  const surfaces = inScene.filter((surface) => (levelOf(surface) ?? finest) === finest);

  const used = [...new Set(surfaces.flatMap(({ material }) => material ?? []))];
  used.forEach(simplify);
  const texels = await fitPictures(gltf, used, leftOut);
  const whites = whiten(
    gltf.path,
    used.filter((material) => !isPlain(material)),
  );
  const kept = [...new Set(whites.values())];
  const groups = groupBy(surfaces, ({ material }) => whites.get(material) ?? material?.getDoubleSided() ?? true);
  const parts = groups.map((group): ModelPart => {
    const white = whites.get(group[0].material);
    const material = white && { index: kept.indexOf(white), uvs: uvsOf(group, white), bare: isBare(white) };
    return { ...joinSurfaces(group), material };
  });
  const glb = kept.length > 0 ? await writeMaterials(gltf, kept) : undefined;
  return {
    parts,
    materials: glb && { name: hashOf(glb), glb },
    facts: { extent: extentOf(surfaces), texels, leftOut },
  };
}

/** A model to place as its author left it: its finest detail, with one part for each kind of material. */
export function importPlacedModel(files: AssetFile[], read: ReadFile): Promise<ModelAsset> {
  // The plain name comes first, so that "hut" is hut.glb even beside hut_2.glb.
  const [{ path }] = files.toSorted((a, b) => a.variant.length - b.variant.length || a.level - b.level);
  return withGltf(path, read, prepare);
}
