// An estimate, made with no browser, of what a scene adds to the shipped one that it extends.
import { settingsFrom } from '../../core/attributes';
import { landAttributes } from '../../features/terrain/sim';
import { floraAttributes, NO_FLORA, type WorldRecipe, withAssets } from '../../features/vegetation/sim';
import { attributesIn } from '../../scene/fit-to-heightmap';
import type { Problem } from '../../scene/problems';
import type { Data } from '../../scene/rules';
import type { Scene } from '../../scene/scene-format';
import { PLANTS_PATH } from '../../scene/use-assets';
import { readSceneOnDisk, type SceneOnDisk, shippedPath } from '../cli/scene-on-disk';
import { heldWhole } from '../importer/land-review';
import { FRAME_BUDGET } from '../inspector/frame-budget';
import { type Cost, type Spender, totalOf } from './cost';
import { placedCosts } from './placed-costs';
import { plantCosts, plantsApart } from './plant-costs';

const BUDGET: Cost = { ...FRAME_BUDGET, megabytes: 192 };
/** What a shipped scene with plants takes of it. */
const TAKEN: Cost = { draws: 95, triangles: 620_000, megabytes: 125 };
const UNITS = { draws: 'draws', triangles: 'triangles', megabytes: 'MB of GPU memory' };
const OFFENDERS = { most: 3, leastShare: 0.25 };

const listed = new Intl.ListFormat('en-GB');
const rounded = (amount: number): string =>
  Math.round(amount).toLocaleString('en-GB', { maximumSignificantDigits: amount < 1000 ? 3 : 2 });
const scriptIn = ({ scene }: SceneOnDisk, name: string): [string?, Data?] =>
  attributesIn(scene as never, name)[0] ?? [];

export function recipeOf(reading: SceneOnDisk): WorldRecipe {
  const { assets, assetFolders } = reading;
  const [[, land], [, flora]] = [scriptIn(reading, 'chunkStreamer'), scriptIn(reading, 'vegetation')];
  const held = assets.heightmap && heldWhole(assets.heightmap, assetFolders.files);
  return {
    land: { ...settingsFrom(landAttributes, land), held },
    flora: { ...NO_FLORA, ...(flora && withAssets(settingsFrom(floraAttributes, flora), assets)) },
  };
}

/** The shipped scene that this one extends. If that has no plants, or there is none, it is compared with the forest. */
async function referenceFor({ paths, ownPaths }: SceneOnDisk): Promise<SceneOnDisk> {
  const extended = paths.length > ownPaths.length ? await readSceneOnDisk(paths[ownPaths.length]) : undefined;
  return extended && scriptIn(extended, 'vegetation')[0] ? extended : readSceneOnDisk(shippedPath('forest'));
}

function describeExcess(row: keyof Cost, total: number, offenders: Spender[]): string {
  const shares = offenders.map((one) => `${one.label} (${rounded(one[row])})`);
  return [
    `A Quest is likely to need about ${rounded(total)} ${UNITS[row]} here, and its budget is ${rounded(BUDGET[row])}.`,
    `The scene adds most with ${listed.format(shares)}.`,
    ...new Set(offenders.map(({ remedies }) => remedies[row])),
  ].join(' ');
}

/** A warning for each of a headset's budgets that a sound scene's own things and plants are likely to break. */
export async function reviewBudget(reading: SceneOnDisk): Promise<Problem[]> {
  const [ours, theirs] = [reading, await referenceFor(reading)].map(recipeOf);
  const start = { x: 0, z: 0, ...(scriptIn(reading, 'playerController')[1]?.start as Data) };
  const path = ['entities', scriptIn(reading, 'vegetation')[0] ?? '', ...PLANTS_PATH];
  const placed = placedCosts(reading.scene as Scene, reading.assets, reading.known, ours.land.reach);
  const plants = plantCosts(ours, plantsApart(ours.flora, theirs.flora), start, path);
  const totalWith = (row: keyof Cost): number => TAKEN[row] + totalOf([...placed[row], ...plants], row);
  const doubtful = (Object.keys(BUDGET) as (keyof Cost)[]).filter((row) => totalWith(row) > BUDGET[row]);
  if (doubtful.length === 0) return [];

  // What it has changed or removed is no longer paid for.
  const replaced = plantCosts({ ...ours, flora: theirs.flora }, plantsApart(theirs.flora, ours.flora), start, path);
  const warnings: Problem[] = [];
  for (const row of doubtful) {
    const total = totalWith(row) - totalOf(replaced, row);
    if (total <= BUDGET[row]) continue;
    const before = (label: string): number => replaced.find((old) => old.label === label)?.[row] ?? 0;
    const offenders = [...placed[row], ...plants]
      .map((one) => ({ ...one, [row]: one[row] - before(one.label) }))
      .sort((a, b) => b[row] - a[row])
      .filter((one, rank, [worst]) => rank < OFFENDERS.most && one[row] >= OFFENDERS.leastShare * worst[row]);
    const place = await reading.placeOf(offenders[0].path);
    warnings.push({ ...place, severity: 'warning', cause: describeExcess(row, total, offenders) });
  }
  return warnings;
}
