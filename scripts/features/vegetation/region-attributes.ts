import { choice, colour, flag, group, list, quantity, type Settings, span, text } from '../../core/attributes';

const MAX_REGIONS = 64;
/** The shaders take a byte for the grass's height, which stands for this at most. */
export const TALLEST_GRASS = 3;

export const BIRDS = [
  'warbler',
  'tit',
  'finch',
  'cuckoo',
  'dove',
  'woodpecker',
  'bellbird',
  'thrush',
  'lark',
  'curlew',
] as const;

const climateAttributes = {
  warmth: quantity(0.5, [0, 1], '', 'The warmth that it likes best, from cold to hot.'),
  wetness: quantity(0.5, [0, 1], '', 'The wetness that it likes best, from dry to sodden.'),
  heights: span([-200, 4000], [-200, 4000], 'm', 'The heights that it keeps to.'),
  fromWater: span([0, 1000], [0, 1000], 'm', 'The distances from water that it keeps to. 1,000 is any distance.'),
  brooks: flag(true, 'Whether side streams and their gullies count as water, as well as main rivers and the sea.'),
};

const groundAttributes = {
  turf: colour('#6e9040', 'Open grass.'),
  earth: colour('#6f5c42', 'Bare ground, and the litter under trees.'),
  rock: colour('#8e8a84', 'Cliffs, scree and gravel.'),
  woods: colour('#50793a', 'Woods too far off to be drawn as trees.'),
  grassHeight: quantity(1, [0.2, TALLEST_GRASS], '', 'Multiplies the height of the grass.'),
  grassCover: quantity(1, [0, 1], '', 'The share of open ground that has grass. The rest is bare earth.'),
  moss: quantity(0.5, [0, 1], '', 'How readily moss covers the litter.'),
  carpet: text('', 'One of its plants, whose drifts colour the ground in spring and summer, however far off.'),
};

export const soundAttributes = {
  birds: list(choice('warbler', BIRDS, 'A bird.'), ['warbler', 'tit', 'finch'], 12, 'Those that sing here.'),
  birdsong: quantity(1, [0, 4], '', 'Multiplies how often they sing.'),
  crickets: quantity(1, [0, 2], '', 'Multiplies the level of crickets.'),
  owls: quantity(1, [0, 2], '', 'Multiplies the level of owls.'),
  frogs: quantity(0, [0, 1], '', 'How many frogs croak, mostly after dusk.'),
  cicadas: quantity(0, [0, 1], '', 'How many cicadas shrill in the sun.'),
  bees: quantity(0, [0, 1], '', 'How many bees pass by day.'),
  leaves: quantity(0, [0, 1], '', 'How loudly the wind rustles leaves or reeds.'),
  needles: quantity(0, [0, 1], '', 'How loudly it sighs in conifers.'),
};

const residentAttributes = {
  name: text('', 'A plant of the registry.'),
  share: quantity(1, [0, 1], '', 'Multiplies its `density`. For a `woodland` plant, its weight among the others.'),
};

const regionAttributes = {
  name: text('', 'Identifies the region, and is what `regionAt` answers.'),
  likes: group(climateAttributes, 'Where it lies.'),
  plants: list(group(residentAttributes, 'One of them.'), [], 128, 'Its plants. One that no region lists is in all.'),
  woodland: group(
    {
      cover: quantity(0.4, [0, 1], '', 'About what share of it is wooded.'),
      spacing: quantity(3, [2, 50], 'm', 'How far apart its trees stand, if that is wider than the trees’ grid.'),
    },
    'Where its `woodland` plants stand.',
  ),
  ground: group(groundAttributes, 'What its ground is like.'),
  sound: group(soundAttributes, 'What is heard in it.'),
};

export const regionsAttributes = {
  regions: list(group(regionAttributes, 'A region.'), [], MAX_REGIONS, 'Kinds of country, which share out the land.'),
  climate: group(
    {
      across: quantity(520, [60, 10000], 'm', 'About how far one climate stretches.'),
      blend: quantity(50, [8, 300], 'm', 'How far it takes one region to become the next. At most a third of that.'),
    },
    'How the warmth and the wetness that `regions` go by are laid out.',
  ),
};

export type Region = Settings<typeof regionAttributes>;
export type RegionSettings = Settings<typeof regionsAttributes>;
