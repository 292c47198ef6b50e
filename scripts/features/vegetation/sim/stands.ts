import { cellRandom } from '../../../core/math/random';
import { lerp, smoothstep, wrap } from '../../../core/math/scalar';
import type { Plant } from '../plant-attributes';
import type { Habitat } from './habitat';
import type { PlacedPlant } from './placed-plant';
import { formOf } from './plant-form';
import { type Age, OTHER_AGES, STOUTNESS } from './tree/ages';
import { SPECIES } from './tree/species';

/** About how far it is from an old stand to the next, and from one that a species rules to the next. */
const STAND_METRES = { age: 310, species: 190 };
/** A square of the trees' grid with this many cells to a side has one veteran at most. */
const GROVE_CELLS = 5;
/** The height of mature trees in the youngest and the oldest stands, and of the tallest veteran, beside `size`. */
const [YOUNGEST, OLDEST, TALLEST] = [0.75, 1.25, 1.5];
const LEAST_SAPLING_METRES = 1.4;

export const canAge = ({ placement, asset, form }: Plant): boolean =>
  placement === 'woodland' && !asset && form !== 'shrub' && form in SPECIES;

/** The age of each of a plant's variants. */
export function agesOf(plant: Plant): Age[] {
  const { saplings, veterans, snags } = plant.ages;
  const others = canAge(plant) && saplings + veterans + snags > 0 ? OTHER_AGES : [];
  return [...new Array<Age>(plant.variants).fill('mature'), ...others];
}

export const ageOf = ({ variants }: Plant, variant: number): Age => OTHER_AGES[variant - variants] ?? 'mature';

/** In metres, at chest height. */
export function trunkRadiusOf(plant: Plant, { size, stretch, variant }: Readonly<PlacedPlant>): number {
  return (formOf(plant).trunk ?? 0) * size * stretch * STOUTNESS[ageOf(plant, variant)];
}

/** The most that one of these plants can measure, in metres. */
export function greatestSize(plant: Plant): number {
  if (!canAge(plant)) return plant.size[1];
  return plant.size[1] * (plant.ages.veterans > 0 ? TALLEST : lerp(1, OLDEST, plant.ages.variety));
}

/** How many cells it is from this one to its grove's veteran, or Infinity if the grove has none. */
function cellsToVeteran(column: number, row: number, share: number, salt: number): number {
  const [groveX, groveZ] = [Math.floor(column / GROVE_CELLS), Math.floor(row / GROVE_CELLS)];
  if (cellRandom(groveX, groveZ, salt) >= share * GROVE_CELLS ** 2) return Number.POSITIVE_INFINITY;
  // It keeps off the grove's rim, so that all its neighbours are in the grove.
  const aside = (cell: number, luck: number): number =>
    Math.abs(wrap(cell, GROVE_CELLS) - 1 - Math.floor((GROVE_CELLS - 2) * luck));
  return Math.max(
    aside(column, cellRandom(groveX, groveZ, salt + 1)),
    aside(row, cellRandom(groveX, groveZ, salt + 2)),
  );
}

/**
 * Gives a cell's tree number `nth` the age that its stand has in store for it. An old stand has fewer and taller
 * trees, over saplings of the species that it does not favour. `stunting` is what the altitude leaves of its size.
 */
export function ageTree(
  terrain: Habitat,
  tree: PlacedPlant,
  column: number,
  row: number,
  nth: number,
  stunting: number,
): void {
  const { land, flora } = terrain.recipe;
  const plant = flora.plants[tree.plant];
  const { x, z } = tree;
  // People have built round these trees as they are.
  if (!canAge(plant) || terrain.isBuiltOn(x, z)) return;
  const { saplings, veterans, snags, variety } = plant.ages;
  const field = (metres: number, offset: number): number =>
    smoothstep(-0.6, 0.6, terrain.clusterNoise(x / metres + offset, z / metres - offset));
  const old = field(STAND_METRES.age, 71.3);
  const favour = field(STAND_METRES.species, 17.7 * (1 + terrain.woodlandSpecies.indexOf(tree.plant)));
  const varied = (low: number, high: number, by: number): number => lerp(1, lerp(low, high, by), variety);
  const salt = land.seed * 16 + 104_729;
  const [fate, vigour] = [
    cellRandom(column, row, salt + 3 + nth * 7919),
    cellRandom(column, row, salt + 4 + nth * 7919),
  ];
  const toVeteran = cellsToVeteran(column, row, veterans * varied(0.2, 1.8, old), salt);
  const dead = snags * varied(0.3, 1.7, old);
  const young = saplings * varied(2, 0.1, favour) * varied(0.6, 1.5, old);
  const become = (age: (typeof OTHER_AGES)[number], size: number): void => {
    tree.variant = plant.variants + OTHER_AGES.indexOf(age);
    tree.size = size;
  };

  if (toVeteran === 0 && nth === 0)
    become('veteran', plant.size[1] * lerp(1.2, TALLEST, (old + vigour) / 2) * stunting);
  else if (fate < dead) become('snag', tree.size * lerp(0.45, 0.85, vigour));
  else if (fate < dead + young * (toVeteran <= 1 ? 3 : 1)) {
    become('sapling', Math.max(tree.size * lerp(0.2, 0.5, vigour ** 2), Math.min(tree.size, LEAST_SAPLING_METRES)));
  } else tree.size *= varied(YOUNGEST, OLDEST, 0.65 * old + 0.2 * favour + 0.15 * vigour);
}
