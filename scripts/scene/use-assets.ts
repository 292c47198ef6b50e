import type { AssetKind, Assets, ModelAsset, PlantAsset } from '../core/assets';
import type { Path, Refuse } from './merge';
import { ownPlantDefaults } from './own-plant-defaults';
import type { Data } from './rules';
import type { AssetSource, LoadedAsset } from './site-assets';

/** The engine's parser drops keys that it does not know, so an entity's `onGround` reaches the page as this tag. */
export const ON_GROUND = 'onGround';

const ASSET_LIMITS = {
  /** Each takes 1.4 MB of a headset's memory. */
  plantSurfaces: 24,
  /** Batches hold a copy of a model for each place that it stands in. */
  placedTriangles: 1_000_000,
} as const;

interface WrittenEntity {
  onGround?: boolean;
  scale?: number[];
  tags?: string[];
  components?: {
    render?: Data;
    anim?: Data;
    script?: { scripts?: { vegetation?: { attributes?: { plants?: Data[] } } } };
  };
}

export const PLANTS_PATH = ['components', 'script', 'scripts', 'vegetation', 'attributes', 'plants'];

export const entitiesOf = (scene: Data): Record<string, WrittenEntity> => (scene.entities ?? {}) as never;
export const plantsOf = (entity?: WrittenEntity): Data[] =>
  entity?.components?.script?.scripts?.vegetation?.attributes?.plants ?? [];

/** Colours that a plant had before it was given an asset were chosen for another shape. */
function coloursPredateAsset(files: readonly Data[], id: string, name: unknown): boolean {
  const items = files.flatMap((file) => plantsOf(entitiesOf(file)[id]).filter((item) => item.name === name));
  return !items.find((item) => item.colours || item.asset)?.colours;
}

/**
 * Loads the assets that a merged scene names, and fills in the defaults that follow from them. `files` is what each
 * of its files holds, the topmost first.
 */
export async function useAssets(
  merged: Data,
  files: readonly Data[],
  source: AssetSource,
  refuse: Refuse,
): Promise<Omit<Assets, 'files'>> {
  const asked = new Map<string, Promise<unknown>>();
  const load = <Kind extends AssetKind>(
    kind: Kind,
    name: string,
    path: Path,
  ): Promise<LoadedAsset<Kind> | undefined> => {
    const loading = asked.get(`${kind} ${name}`) ?? source(kind, name);
    asked.set(`${kind} ${name}`, loading);
    return (loading as Promise<LoadedAsset<Kind>>).catch((error: Error) => void refuse(path, error.message));
  };
  const plants = new Map<string, PlantAsset>();
  const models = new Map<string, ModelAsset>();
  const revisions: string[] = [];
  const spent = { plantSurfaces: 0, placedTriangles: 0 };
  const spend = (what: keyof typeof spent, amount: number, path: Path, cause: string): void => {
    const limit = ASSET_LIMITS[what];
    if (spent[what] <= limit && spent[what] + amount > limit) refuse(path, `${cause} pass the limit of ${limit}.`);
    spent[what] += amount;
  };

  const usePlant = async (id: string, plant: Data, index: number): Promise<void> => {
    const name = plant.asset as string;
    const path = ['entities', id, ...PLANTS_PATH, (plant.name as string) ?? index, 'asset'];
    const loaded = await load('plant', name, path);
    if (!loaded) return;
    const { asset, revision } = loaded;
    if (!plants.has(name)) spend('plantSurfaces', asset.surfaces.length, path, "With this one, the plants' pictures");
    plants.set(name, asset);
    revisions.push(revision);
    if (coloursPredateAsset(files, id, plant.name)) delete plant.colours;
    for (const [key, value] of Object.entries(ownPlantDefaults(asset, plant))) plant[key] ??= value;
    plant.variants = Math.min(plant.variants as number, asset.lod0.variants.length);
  };
  const useModel = async (id: string, name: string): Promise<void> => {
    const path = ['entities', id, 'components', 'render', 'model'];
    const loaded = await load('model', name, path);
    if (!loaded) return;
    models.set(name, loaded.asset);
    const triangles = loaded.asset.parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
    spend('placedTriangles', triangles, path, 'With this one, the triangles of the placed models');
  };

  const uses: Promise<void>[] = [];
  for (const [id, entity] of Object.entries(entitiesOf(merged))) {
    if (entity.onGround) entity.tags = [...new Set([...(entity.tags ?? []), ON_GROUND])];
    const model = entity.components?.render?.model;
    if (model) uses.push(useModel(id, model as string));
    for (const [index, plant] of plantsOf(entity).entries()) if (plant.asset) uses.push(usePlant(id, plant, index));
  }
  await Promise.all(uses);
  return { plants, models, plantsRevision: revisions.sort().join() };
}
