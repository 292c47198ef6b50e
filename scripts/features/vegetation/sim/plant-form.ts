import { type Assets, PLANT_VERTEX_FLOATS, type PlantAsset } from '../../../core/assets';
import { rgb } from '../../../core/math/colour';
import type { FloraSettings, Plant } from '../plant-attributes';
import { FORMS } from './forms';
import { cylinders, type Form } from './forms/form';
import { shrubOf, treeOf } from './tree/grower';
import { shapeOf } from './tree/species';

/** A form that looks like a user's asset, and answers the wind, the ground and the player as `like` does. */
function ownForm(asset: PlantAsset, like: Form): Form {
  const { crown, trunk, lod0, lod1, surfaces } = asset;
  const solid = like.solid && { kind: like.solid.kind, cylinders: cylinders(like.trunk ? trunk : 0.75 * crown, 1) };
  return {
    ...like,
    crown,
    solid,
    trunk: like.trunk && trunk,
    footprint: like.footprint && 0.85 * crown,
    // `shrub` is the form of any small asset, and most of those grow upright.
    sprawls: like.sprawls && like.wind === 'none',
    hasLod1: lod1 !== undefined,
    grow(mesh, { detail, variant }): void {
      const { indices, variants } = detail === 'lod0' ? lod0 : (lod1 ?? lod0);
      const floats = variants[variant % variants.length];
      for (let at = 0; at < floats.length; at += PLANT_VERTEX_FLOATS) {
        const [x, y, z, normalX, normalY, normalZ, u, v, openness, flex, turn, layer, r, g, b, tint, leafiness] =
          floats.subarray(at, at + PLANT_VERTEX_FLOATS);
        const material = { surface: surfaces[layer], colour: rgb(r, g, b), tint, leafiness };
        const normal = [normalX, normalY, normalZ] as const;
        mesh.vertices.push({
          position: [x, y, z],
          normal,
          openness,
          flex,
          u,
          v,
          material,
          corner: undefined,
          rounded: undefined,
          turn,
        });
      }
      for (const index of indices) mesh.indices.push(index);
    },
  };
}

function makeForm(plant: Plant): Form {
  if (plant.own) return ownForm(plant.own, FORMS[plant.form]);
  const shape = shapeOf(plant);
  return shape ? (plant.form === 'shrub' ? shrubOf : treeOf)(shape) : FORMS[plant.form];
}

const forms = new WeakMap<Plant, Form>();

export function formOf(plant: Plant): Form {
  if (!forms.has(plant)) forms.set(plant, makeForm(plant));
  return forms.get(plant) as Form;
}

/** How far a plant reaches from its root, as a share of its size. The view's slack covers a few tips beyond. */
export function spreadOf(plant: Plant): number {
  return 1.25 * formOf(plant).crown * plant.stretch[1];
}

/** Gives each plant the asset that it names, so that the asset reaches the workers along with the registry. */
export function withAssets(flora: FloraSettings, assets: Assets): FloraSettings {
  const plants = flora.plants.map((plant) =>
    plant.asset ? { ...plant, own: assets.plants.get(plant.asset), ownRevision: assets.plantsRevision } : plant,
  );
  return { ...flora, plants };
}
