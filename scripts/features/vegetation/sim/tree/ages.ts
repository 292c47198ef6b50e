import { between, type Random } from '../../../../core/math/random';
import { lerp } from '../../../../core/math/scalar';
import type { TreeShape } from '../../shape-attributes';
import { hasBoughs } from './species';

/** A wood's species has one more variant for each of these, after its mature ones. */
export const OTHER_AGES = ['sapling', 'veteran', 'snag'] as const;
export type Age = 'mature' | (typeof OTHER_AGES)[number];

/** The thickness of a trunk for its height, beside a mature tree's. */
export const STOUTNESS: Record<Age, number> = { mature: 1, sapling: 0.6, veteran: 1.5, snag: 1.6 };

/** One tree's own build. What is counted stays as it is, since all variants share their triangles. */
export function buildOf(species: TreeShape, age: Age, random: Random): TreeShape {
  const { bareTrunk, crownWidth, crownPeak, gaps, leafSize, roots, droop, rise } = species;
  const room = Math.min(bareTrunk, 1 - bareTrunk);
  const own = {
    ...species,
    girth: species.girth * STOUTNESS[age],
    bareTrunk: bareTrunk + room * between(random, -0.2, 0.3),
    crownWidth: crownWidth * between(random, 0.84, 1),
    lean: species.lean * between(random, 0.3, 1),
    droop: droop * between(random, 0.7, 1.15),
  };
  if (age === 'sapling') {
    const young = { bareTrunk: bareTrunk - 0.6 * room, crownPeak: 0.6 * crownPeak, rise: lerp(rise, 75, 0.08) };
    return {
      ...own,
      ...young,
      crownWidth: crownWidth * (hasBoughs(species) ? 1 : 0.8),
      roots: 0.2 * roots,
      leafSize: leafSize * (hasBoughs(species) ? 1.15 : 1),
      gaps: 0.3 * gaps,
    };
  }
  if (age === 'veteran') {
    // An old conifer loses its lower boughs, and an old broadleaf spreads its own.
    const old = { bareTrunk: bareTrunk + room * (hasBoughs(species) ? 0.25 : -0.25), rise: 0.8 * rise, crownWidth };
    const worn = { crownPeak: lerp(crownPeak, 0.6, 0.3), gaps: lerp(gaps, 1, 0.25), leafSize };
    return { ...own, ...old, ...worn, roots: 1.15 * roots, barkRepeats: 2 * species.barkRepeats };
  }
  return age === 'snag' ? { ...own, taper: 0.55 * species.taper, droop: 0.3 * droop } : own;
}
