import { channelsOf, meanInLinear } from '../../../core/math/colour';
import { lerp } from '../../../core/math/scalar';
import { CANOPY_SPECIES } from '../../terrain/sim';
import { type Plant, UNCOLOURED } from '../plant-attributes';
import { canopySpecies } from '../sim/canopy';
import type { GrownPlant } from '../sim/grow-plant';
import { formOf } from '../sim/plant-form';
import type { SeasonMix } from '../sim/seasons';
import { seasonalLook } from './plant-table';

/** The mean colour of a species' leaves in linear light: its own, and as the season turns them. */
function leafColours(tree: Plant, mix: SeasonMix): { own: number[]; turned: number[] } {
  const own = channelsOf(meanInLinear(tree.colours.length > 0 ? tree.colours : [UNCOLOURED]));
  const { colour } = seasonalLook(tree, mix);
  return { own, turned: own.map((value, index) => lerp(value, colour[index], colour[3])) };
}

/** How the season changes the woods as a whole, for the far ground that stands in for them. */
export function woodsTint(plants: readonly Plant[], mix: SeasonMix): number[] {
  const trees = plants
    .filter(({ placement }) => placement === 'woodland')
    .map((tree) => ({ area: formOf(tree).crown ** 2, ...leafColours(tree, mix) }));
  const total = (look: 'own' | 'turned', channel: number): number =>
    trees.reduce((sum, tree) => sum + tree.area * tree[look][channel], 1e-6);
  return [0, 1, 2].map((channel) => total('turned', channel) / total('own', channel));
}

/** `uCrowns` in reflection-panorama.frag: for each species in the clipmap, its colour, and 1 if it is bare. */
export function crownTable(
  plants: readonly Plant[],
  grown: readonly (GrownPlant | undefined)[],
  mix: SeasonMix,
): Float32Array {
  const table = new Float32Array(4 * CANOPY_SPECIES);
  for (const [species, tree] of canopySpecies(plants).slice(0, CANOPY_SPECIES).entries()) {
    const { bare = false, paintedCrown } = grown[plants.indexOf(tree)] ?? {};
    table.set(
      [...(paintedCrown ? channelsOf(paintedCrown) : leafColours(tree, mix).turned), Number(bare)],
      4 * species,
    );
  }
  return table;
}
