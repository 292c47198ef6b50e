import { rgb, setColour, toLinear } from '../../../core/math/colour';
import { MAX_PLANTS, type Plant } from '../plant-attributes';
import { formOf } from '../sim/plant-form';
import type { PlantLibrary } from '../sim/plant-library';
import type { PlantRanges } from '../sim/plant-ranges';
import { SEASONS, type SeasonMix } from '../sim/seasons';

const FLOATS_PER_PLANT = 16;

/** The season's colour for a plant in linear light, then how far it replaces the plant's own; and the share of it that grows. */
export function seasonalLook(plant: Plant, mix: SeasonMix): { colour: number[]; share: number } {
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
    const { halfWidth = 0, halfHeight = 0, firstLayer = 0, sides = 0 } = library.plants[index].impostor ?? {};
    const rows = [
      profile === 'none' ? [0, 0, 0] : [stem, branch, leaf],
      detail,
      colour,
      [share, end, thinning, mesh],
      // The fraction holds the number of sides.
      [halfWidth, halfHeight, firstLayer + sides / 8, plant.glow],
    ];
    table.set(rows.flat(), index * FLOATS_PER_PLANT);
  }
  return table;
}

/** `uPlantKinds`: a bit for each plant that sways as a herb does, one for each that is bare, and one for stone. */
export function plantKinds(plants: readonly Plant[], library: PlantLibrary): Uint32Array {
  const kinds = new Uint32Array(6);
  for (const [index, plant] of plants.entries()) {
    const [first, bit] = [3 * (index >> 5), index & 31];
    kinds[first] |= Number(formOf(plant).wind === 'herb') << bit;
    kinds[first + 1] |= Number(library.plants[index].bare) << bit;
    kinds[first + 2] |= Number(formOf(plant).solid?.kind === 'rock') << bit;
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
