import { quote } from '../../core/nearest-name';
import { QUALITY_TIERS } from '../../core/quality';
import {
  type FloraSettings,
  formOf,
  growVariants,
  Habitat,
  type Plant,
  placeWoodland,
  plantRanges,
  scatterPlant,
  squareArea,
  type WorldRecipe,
} from '../../features/vegetation/sim';
import type { Path } from '../../scene/merge';
import { EYES, MEGABYTE, type Spender } from './cost';

/** Plants are counted on plots round the start, and the fuller half of those stands for a bad view. */
const PLOTS = { count: 16, metres: 24, apart: 45 };
const GOLDEN_ANGLE = 2.4;
/** The share of the ground round the player whose plants are drawn. */
const IN_VIEW = 0.4;

const REMEDIES = {
  draws: 'Have fewer kinds of plant, or give new ones a "form" that the scene has already.',
  triangles: 'Lower a plant’s "density", "detailReach", "meshReach" or "reach".',
  megabytes: 'Give plants fewer pictures.',
};

const describe = (plant: Plant): string => JSON.stringify({ ...plant, own: undefined });

/** The plants of `flora` that may cost otherwise than they do in `other`. */
export function plantsApart(flora: FloraSettings, other: FloraSettings): Plant[] {
  const woodsOf = ({ woodland, plants }: FloraSettings): string =>
    JSON.stringify([woodland, plants.filter(({ placement }) => placement === 'woodland').map(describe)]);
  // Trees share a grid, so a change to one is a change to all.
  const same = { woodland: woodsOf(flora) === woodsOf(other), scatter: flora.density === other.density };
  const known = new Set(other.plants.map(describe));
  return flora.plants.filter((plant) => !same[plant.placement] || !known.has(describe(plant)));
}

/** For each plot, how many of each of `plants` stand on a square metre. */
function survey(recipe: WorldRecipe, plants: readonly Plant[], start: { x: number; z: number }): number[][] {
  const habitat = new Habitat(recipe);
  return Array.from({ length: PLOTS.count }, (_, plot) => {
    const [away, bearing] = [PLOTS.apart * Math.sqrt(plot), GOLDEN_ANGLE * plot];
    const area = squareArea(start.x + away * Math.cos(bearing), start.z + away * Math.sin(bearing), PLOTS.metres);
    const counts = recipe.flora.plants.map(() => 0);
    const count = ({ plant }: { plant: number }): void => void counts[plant]++;
    const indices = plants.map((plant) => recipe.flora.plants.indexOf(plant));
    if (plants.some(({ placement }) => placement === 'woodland')) placeWoodland(habitat, area, count);
    for (const [at, index] of indices.entries())
      if (plants[at].placement === 'scatter') scatterPlant(habitat, index, area, count);
    return indices.map((index) => counts[index] / PLOTS.metres ** 2);
  });
}

/** The triangles of a frame in which one of these stands on each square metre. */
function trianglesOf(plant: Plant): number {
  const { detail, mesh, end, thinning } = plantRanges(plant);
  const [fine, simple] = (['lod0', 'lod1'] as const).map((level) => {
    const meshes = growVariants(plant, formOf(plant).hasLod1 ? level : 'lod0', 'summer');
    return Math.max(...meshes.map(({ indices }) => indices.length / 3));
  });
  const within = (metres: number): number => Math.PI * Math.min(metres, end * (1 - thinning / 2)) ** 2;
  const seen = fine * within(detail) + simple * (within(mesh) - within(detail)) + 2 * (within(end) - within(mesh));
  const shadows = plant.castsShadow ? simple * within(Math.min(mesh, QUALITY_TIERS.medium.shadowReachMetres)) : 0;
  return EYES * IN_VIEW * seen + shadows;
}

/** What `plants` cost beside the rest of the recipe's. `path` leads to the list that they are written in. */
export function plantCosts(
  recipe: WorldRecipe,
  plants: readonly Plant[],
  start: { x: number; z: number },
  path: Path,
): Spender[] {
  if (plants.length === 0) return [];
  const each = plants.map(trianglesOf);
  const plots = survey(recipe, plants, start).map((plot) => plot.map((density, at) => density * each[at]));
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
  const fuller = plots.sort((a, b) => sum(b) - sum(a)).slice(0, PLOTS.count / 2);
  // Plants of one form or asset share their draws.
  const shapeOf = ({ asset, form }: Plant): string => asset || form;
  const paid = new Set(recipe.flora.plants.filter((plant) => !plants.includes(plant)).map(shapeOf));
  return plants.map((plant, at) => {
    const triangles = sum(fuller.map((plot) => plot[at])) / fuller.length;
    const isFirst = triangles > 0 && paid.size < paid.add(shapeOf(plant)).size;
    const levels = plant.drawing === 'billboard' ? 0 : 1 + Number(formOf(plant).hasLod1);
    const pictures = isFirst ? (plant.own?.surfaces ?? []) : [];
    return {
      label: `the plant ${quote(plant.name)}`,
      path: [...path, plant.name],
      remedies: REMEDIES,
      draws: isFirst ? EYES * levels + Number(plant.castsShadow) : 0,
      triangles,
      megabytes: sum(pictures.map(({ length }) => length)) / MEGABYTE,
    };
  });
}
