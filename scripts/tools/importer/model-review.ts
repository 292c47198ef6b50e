// Questions that only an author can answer. The command asks them, and a page does not.
import type { Assets, ModelFacts, PlantAsset } from '../../core/assets';
import { quote } from '../../core/nearest-name';
import { isSame } from '../../scene/edit-scene';
import type { Path, Refuse } from '../../scene/merge';
import { filePath } from '../../scene/named-files';
import { ownPlantDefaults } from '../../scene/own-plant-defaults';
import type { Data } from '../../scene/rules';
import { entitiesOf, PLANTS_PATH, plantsOf } from '../../scene/use-assets';

/** In metres. Beyond these, a model is more likely to be in other units than to be meant so. */
const LIKELY = { least: 0.02, height: 25, length: 60, tree: 40, herb: 12 };

const listed = new Intl.ListFormat('en-GB');
const rounded = (metres: number): number => Number(metres.toPrecision(3));

export function describeLeftOut(name: string, leftOut: readonly string[] = []): string | undefined {
  return leftOut.length > 0
    ? `${quote(name)} is drawn without some of what it holds: ${listed.format(leftOut)}.`
    : undefined;
}

/** Asks about a length that is unlikely. `remedy` says what to write to multiply it by a factor. */
function aboutUnits(name: string, metres: number, way: string, remedy: (factor: number) => string): string {
  const [units, factor] = metres > 2500 ? ['millimetres', 0.001] : metres > 1 ? ['centimetres', 0.01] : ['', 100];
  const question = units ? `Is it in ${units}?` : 'Was it exported 100 times too small?';
  return `${quote(name)} is ${rounded(metres)} m ${way}. ${question} ${remedy(factor)}`;
}

function doubtModel(name: string, { extent }: ModelFacts): string | undefined {
  const longest = Math.max(...extent);
  const isLikely = longest >= LIKELY.least && longest <= LIKELY.length && extent[1] <= LIKELY.height;
  // A file may hold animations alone.
  if (isLikely || longest === 0) return undefined;
  const remedy = (factor: number): string =>
    `If so, give its entity "scale": [${factor}, ${factor}, ${factor}]. If not, give it [1, 1, 1].`;
  return aboutUnits(name, longest, longest === extent[1] ? 'tall' : 'long', remedy);
}

function doubtPlant(name: string, asset: PlantAsset, plant: Data): string | undefined {
  const { heightMetres: height, woody } = asset;
  const tallest = woody || plant.placement === 'woodland' ? LIKELY.tree : LIKELY.herb;
  if (!height || (height >= LIKELY.least && height <= tallest)) return undefined;
  if (!isSame(plant.size, ownPlantDefaults(asset, {}).size)) return undefined;
  const remedy = (factor: number): string => {
    const size = ownPlantDefaults({ ...asset, heightMetres: height * factor }, {}).size as number[];
    return `If so, give it "size": [${size.join(', ')}]. If not, give it the "size" that you want.`;
  };
  return aboutUnits(name, height, 'tall', remedy);
}

/** Warns of what is left out of each model, and of any that seems not to be in metres. `merged` is the scene as written. */
export function reviewModels(
  merged: Data,
  links: Record<string, { parent: string | null }>,
  assets: Assets,
  refuse: Refuse,
): void {
  const told = new Set<string>();
  const warn = (path: Path, cause: string | undefined): void => {
    if (!cause || told.has(cause)) return;
    told.add(cause);
    refuse(path, cause, 'warning');
  };
  const written = entitiesOf(merged);
  const isScaled = (id: string | null): boolean =>
    id !== null && (written[id]?.scale !== undefined || isScaled(links[id]?.parent ?? null));

  for (const [id, entity] of Object.entries(written)) {
    for (const component of ['render', 'anim'] as const) {
      const name = entity.components?.[component]?.model;
      if (typeof name !== 'string') continue;
      const facts = (component === 'render' ? assets.models.get(name) : assets.files.get(filePath(name)))?.facts;
      const path = ['entities', id, 'components', component, 'model'];
      warn(path, describeLeftOut(name, facts?.leftOut));
      if (facts && !isScaled(id)) warn(path, doubtModel(name, facts));
    }
    for (const [index, plant] of plantsOf(entity).entries()) {
      const name = plant.asset as string;
      const asset = assets.plants.get(name);
      const path = ['entities', id, ...PLANTS_PATH, (plant.name as string) ?? index, 'asset'];
      warn(path, describeLeftOut(name, asset?.leftOut));
      if (asset) warn(path, doubtPlant(name, asset, plant));
    }
  }
}
