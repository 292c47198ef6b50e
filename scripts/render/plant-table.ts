import { MAX_PLANTS, type Plant } from '../flora/plant-attributes';
import { formOf } from '../flora/plant-form';
import type { PlantLibrary } from '../flora/plant-library';
import type { PlantRanges } from '../flora/plant-ranges';
import { SEASONS, type SeasonMix } from '../flora/seasons';
import { rgb, setColour, toLinear } from '../math/colour';
import { lerp } from '../math/scalar';
import { CANOPY_SPECIES } from '../world/ground-tile';

const FLOATS_PER_PLANT = 16;
const CHANNELS = ['r', 'g', 'b'] as const;
/** For a tree that has only its own picture's colours. In linear light. */
const UNTINTED_LEAF = rgb(0.07, 0.15, 0.04);

function seasonalLook(plant: Plant, mix: SeasonMix): { colour: number[]; share: number } {
  const sum = rgb();
  let tint = 0;
  let share = 0;
  for (const season of SEASONS) {
    const weight = mix[season] * plant[season].tint;
    const { r, g, b } = toLinear(plant[season].colour);
    setColour(sum, sum.r + r * weight, sum.g + g * weight, sum.b + b * weight);
    tint += weight;
    share += mix[season] * plant[season].share;
  }
  const divisor = Math.max(tint, 1e-6);
  return { colour: [sum.r / divisor, sum.g / divisor, sum.b / divisor, tint], share };
}

function treesOf(plants: readonly Plant[]): Plant[] {
  return plants.filter(({ placement }) => placement === 'woodland');
}

/** The mean colour of a species' leaves in linear light: its own, and as the season turns them. */
function leafColours(tree: Plant, mix: SeasonMix): { own: number[]; turned: number[] } {
  const own = CHANNELS.map((channel) =>
    tree.colours.length === 0
      ? UNTINTED_LEAF[channel]
      : tree.colours.reduce((sum, colour) => sum + toLinear(colour)[channel], 0) / tree.colours.length,
  );
  const { colour } = seasonalLook(tree, mix);
  return { own, turned: own.map((value, index) => lerp(value, colour[index], colour[3])) };
}

/** How the season changes the woods as a whole, for the far ground that stands in for them. */
export function woodsTint(plants: readonly Plant[], mix: SeasonMix): number[] {
  const trees = treesOf(plants).map((tree) => ({ area: formOf(tree).crown ** 2, ...leafColours(tree, mix) }));
  const total = (look: 'own' | 'turned', index: number): number =>
    trees.reduce((sum, tree) => sum + tree.area * tree[look][index], 1e-6);
  return CHANNELS.map((_, index) => total('turned', index) / total('own', index));
}

/** `uCrowns` in shore-mirror.frag: for each species in the ground map, its colour, and 1 if it is bare. */
export function crownTable(plants: readonly Plant[], library: PlantLibrary, mix: SeasonMix): Float32Array {
  const table = new Float32Array(4 * CANOPY_SPECIES);
  const trees = treesOf(plants);
  for (let species = 0; species < CANOPY_SPECIES && trees.length > 0; species++) {
    const tree = trees[species % trees.length];
    table.set([...leafColours(tree, mix).turned, Number(library.plants[plants.indexOf(tree)].bare)], 4 * species);
  }
  return table;
}

/** What the shaders know of each plant in the registry: `uPlants` in plant-instance.glsl. */
export function plantTable(
  plants: readonly Plant[],
  library: PlantLibrary,
  ranges: readonly PlantRanges[],
  mix: SeasonMix,
): Float32Array {
  const table = new Float32Array(MAX_PLANTS * FLOATS_PER_PLANT);
  for (const [index, plant] of plants.entries()) {
    const profile = formOf(plant).wind;
    const { stem, branch, leaf } = plant.wind;
    const { colour, share } = seasonalLook(plant, mix);
    const { end, thinning, detail, mesh } = ranges[index];
    const { halfWidth = 0, halfHeight = 0, firstLayer = 0 } = library.plants[index].billboard ?? {};
    const rows = [
      profile === 'none' ? [0, 0, 0] : [stem, branch, leaf],
      detail,
      colour,
      [share, end, thinning, mesh],
      [halfWidth, halfHeight, firstLayer, plant.glow],
    ];
    table.set(rows.flat(), index * FLOATS_PER_PLANT);
  }
  return table;
}

/** `uPlantKinds`: a bit for each plant that sways as a herb does, one for each that is bare, and one for stone. */
export function plantKinds(plants: readonly Plant[], library: PlantLibrary): Uint32Array {
  const kinds = new Uint32Array(3);
  for (const [index, plant] of plants.entries()) {
    kinds[0] |= Number(formOf(plant).wind === 'herb') << index;
    kinds[1] |= Number(library.plants[index].bare) << index;
    kinds[2] |= Number(formOf(plant).solid?.kind === 'rock') << index;
  }
  return kinds;
}

/** `uHalos` in halo.vert. */
export function haloTable(plants: readonly Plant[], ranges: readonly PlantRanges[]): Float32Array {
  const table = new Float32Array(MAX_PLANTS * 4);
  for (const [index, plant] of plants.entries()) {
    const { trunk, crown } = formOf(plant);
    // Only plants that are chosen one by one have halos, and in the far tiles none are.
    const { inFarTiles, mesh, end } = ranges[index];
    table.set([trunk ? 0.76 : 0.6, trunk ? 1.9 * crown : 1.3, plant.spores, inFarTiles ? mesh : end], 4 * index);
  }
  return table;
}
