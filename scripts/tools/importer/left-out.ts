// What of a model is not drawn, in words for `check`. Ask before the document is changed.
import type { Material, Primitive } from '@gltf-transform/core';
import { baseColourOf, shines, texturesOf } from './model-materials';
import { hasFaces } from './model-surfaces';
import type { Gltf } from './open-gltf';

/** How a model is used: by `anim` or a script, by `render`, or as a plant. */
export type Use = 'animated' | 'placed' | 'plant';

const MIRRORED_REPEAT = 33648;
/** Notes about a model, which were never meant to be seen. */
const METADATA = /^KHR_xmp/;
const CALLED: Record<string, string> = {
  KHR_lights_punctual: 'lights',
  KHR_materials_variants: 'variants of materials',
  KHR_materials_volume: 'the thickness of glass',
};

function fadesByVertex(primitive: Primitive): boolean {
  const colours = primitive.getAttribute('COLOR_0');
  if (colours?.getType() !== 'VEC4' || (primitive.getMaterial()?.getAlphaMode() ?? 'OPAQUE') === 'OPAQUE') return false;
  return Array.from({ length: colours.getCount() }).some((_, at) => colours.getElement(at, [0])[3] < 1);
}

const refracts = (material: Material): boolean => material.getExtension('KHR_materials_transmission') !== null;

function lostOnPlants(materials: Material[]): Record<string, boolean> {
  const colours = materials.map(baseColourOf);
  return {
    "pictures other than a plant's colour": materials.some((one, at) =>
      texturesOf(one).some((texture) => texture !== colours[at].texture),
    ),
    'emission and unlit colours': materials.some(shines),
    'partial transparency': materials.some((one, at) => one.getAlphaMode() === 'BLEND' && colours[at].alpha < 1),
    // Clamping shows only past a picture's edge, where a card of leaves does not reach.
    'mirrored repeats of pictures': colours.some(({ info }) =>
      [info?.getWrapS(), info?.getWrapT()].includes(MIRRORED_REPEAT),
    ),
  };
}

export function leftOutOf({ document, passedOver }: Gltf, use: Use): string[] {
  const root = document.getRoot();
  const materials = root.listMaterials();
  const primitives = root.listMeshes().flatMap((mesh) => mesh.listPrimitives());
  const isStill = use !== 'animated';
  const lost = {
    [use === 'placed' ? 'animations (which "anim" plays)' : 'animations']: isStill && root.listAnimations().length > 0,
    'morph targets': isStill && primitives.some((primitive) => primitive.listTargets().length > 0),
    'points and lines': isStill && !primitives.every(hasFaces),
    'all scenes but one': use !== 'plant' && root.listScenes().length > 1,
    cameras: root.listCameras().length > 0,
    'the alpha of vertex colours': use !== 'plant' && primitives.some(fadesByVertex),
    refraction: materials.some(refracts),
    ...(use === 'plant' && lostOnPlants(materials)),
  };
  return [
    ...Object.keys(lost).filter((name) => lost[name as keyof typeof lost]),
    ...passedOver.filter((name) => !METADATA.test(name)).map((name) => CALLED[name] ?? JSON.stringify(name)),
  ];
}
