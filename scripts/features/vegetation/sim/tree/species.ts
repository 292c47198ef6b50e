import type { TreeShape, WrittenShape } from '../../shape-attributes';

const OAK: TreeShape = {
  bareTrunk: 0.3,
  girth: 0.046,
  taper: 0.8,
  lean: 5,
  bend: 0.03,
  roots: 1,
  forks: 2,
  branches: 7,
  rise: 32,
  droop: 0.12,
  crownWidth: 0.8,
  crownPeak: 0.4,
  gaps: 0.5,
  leaf: 'lobed',
  leafSize: 1,
  bark: 'furrowed',
  barkRepeats: 1,
};

/** The forms that are presets of the tree grower. */
export const SPECIES = {
  pine: {
    ...OAK,
    bareTrunk: 0.36,
    girth: 0.032,
    taper: 0.9,
    lean: 2,
    bend: 0.012,
    roots: 0.8,
    forks: 0,
    branches: 78,
    rise: 0,
    droop: 0.45,
    crownWidth: 0.44,
    crownPeak: 0.08,
    gaps: 0.4,
    leaf: 'needles',
    bark: 'plated',
  },
  oak: OAK,
  birch: {
    ...OAK,
    bareTrunk: 0.38,
    girth: 0.022,
    taper: 0.9,
    lean: 6,
    bend: 0.022,
    roots: 0.55,
    forks: 1,
    branches: 10,
    rise: 52,
    droop: 0.7,
    crownWidth: 0.46,
    crownPeak: 0.3,
    gaps: 0.4,
    leaf: 'toothed',
    leafSize: 1.15,
    bark: 'papery',
  },
  shrub: {
    ...OAK,
    bareTrunk: 0.04,
    girth: 0.032,
    lean: 0,
    roots: 0,
    forks: 0,
    branches: 4,
    rise: 20,
    crownWidth: 1.32,
    crownPeak: 0.2,
    gaps: 0,
    leaf: 'oval',
    leafSize: 1.4,
  },
} satisfies Record<string, TreeShape>;

/** The shape of a plant that the tree grower grows, or nothing for any other. */
export function shapeOf(plant: { form: string; asset: string; shape: WrittenShape }): TreeShape | undefined {
  if (plant.asset || !(plant.form in SPECIES)) return undefined;
  const written = Object.entries(plant.shape).filter(([, value]) =>
    typeof value === 'number' ? value >= 0 : value !== 'form',
  );
  return { ...SPECIES[plant.form as keyof typeof SPECIES], ...Object.fromEntries(written) };
}

export const sheds = ({ leaf }: TreeShape): boolean => leaf !== 'needles' && leaf !== 'tufts' && leaf !== 'fronds';
/** Each of its branches is one spray of foliage, rather than a limb that carries clumps of it. */
export const hasBoughs = ({ leaf }: TreeShape): boolean =>
  leaf === 'needles' || leaf === 'softNeedles' || leaf === 'fronds';
/** Its trunk is ribbed, and the ribs run out into buttresses in place of roots. */
export const isFluted = ({ bark, roots }: TreeShape): boolean => bark === 'fibrous' && roots > 0;
