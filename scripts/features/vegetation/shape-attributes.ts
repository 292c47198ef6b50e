import { type Attribute, choice, quantity, type Settings, type Span, whole } from '../../core/attributes';

/** A number of a `shape` that is left at this is the `form`'s. */
export const AS_FORM = -1;

/** What each number may be, when it is not the form's. */
export const SHAPE_LIMITS = {
  bareTrunk: [0, 0.9],
  girth: [0.005, 0.15],
  taper: [0, 1],
  lean: [0, 25],
  bend: [0, 0.08],
  roots: [0, 2],
  forks: [0, 4],
  branches: [3, 140],
  rise: [0, 75],
  droop: [0, 1],
  crownWidth: [0.1, 1.6],
  crownPeak: [0, 0.9],
  gaps: [0, 1],
  leafSize: [0.4, 1.6],
  barkRepeats: [1, 6],
} as const satisfies Record<string, Span>;

type Figure = keyof typeof SHAPE_LIMITS;

const described = (name: Figure, description: string): string =>
  `${description} From ${SHAPE_LIMITS[name][0]}, or ${AS_FORM} for the form’s.`;
const figure = (name: Figure, unit: string, description: string): Attribute<number> =>
  quantity(AS_FORM, [AS_FORM, SHAPE_LIMITS[name][1]], unit, described(name, description));
const count = (name: Figure, description: string): Attribute<number> =>
  whole(AS_FORM, [AS_FORM, SHAPE_LIMITS[name][1]], described(name, description));

export const LEAVES = [
  'lobed',
  'toothed',
  'oval',
  'tiers',
  'strands',
  'needles',
  'softNeedles',
  'tufts',
  'fronds',
] as const;
export const BARKS = ['furrowed', 'plated', 'papery', 'smooth', 'fibrous'] as const;

export const shapeAttributes = {
  bareTrunk: figure('bareTrunk', '', 'The share of its height that is below the first branch.'),
  girth: figure('girth', '', 'The thickness of its trunk, as a share of its height.'),
  taper: figure('taper', '', 'At 0 the trunk is a column, and at 1 a cone.'),
  lean: figure('lean', '°', 'The most that it leans.'),
  bend: figure('bend', '', 'How far the trunk winds, as a share of its height.'),
  roots: figure('roots', '', 'How far its foot flares into roots.'),
  forks: count('forks', 'How many more stems part from the trunk.'),
  branches: count('branches', 'How many limbs, boughs or fronds it has.'),
  rise: figure('rise', '°', 'How steeply they leave the stem.'),
  droop: figure('droop', '', 'How far they then arch over and hang.'),
  crownWidth: figure('crownWidth', '', 'The width of its crown, as a share of its height.'),
  crownPeak: figure('crownPeak', '', 'How far up the crown is widest: 0 makes a cone, and 0.8 an umbrella.'),
  gaps: figure('gaps', '', 'How open and ragged the crown is.'),
  leaf: choice('form', ['form', ...LEAVES], 'Its foliage. All but `needles`, `tufts` and `fronds` can be shed.'),
  leafSize: figure('leafSize', '', 'Multiplies the size of each spray of leaves.'),
  bark: choice('form', ['form', ...BARKS], 'The pattern of its bark.'),
  barkRepeats: count('barkRepeats', 'How many times that pattern goes round the trunk.'),
};

export type WrittenShape = Settings<typeof shapeAttributes>;
/** A species, with nothing left to its form. */
export type TreeShape = Record<Figure, number> & { leaf: (typeof LEAVES)[number]; bark: (typeof BARKS)[number] };

export const ageAttributes = {
  saplings: quantity(0.25, [0, 0.8], '', 'The share that are young, at a fifth to a half of `size`.'),
  veterans: quantity(0.02, [0, 0.04], '', 'The share that are ancient and stout, at up to 1.8 times `size`.'),
  snags: quantity(0.04, [0, 0.5], '', 'The share that stand dead and broken.'),
  variety: quantity(1, [0, 1], '', 'How much those shares, and the height of the rest, differ from stand to stand.'),
};
