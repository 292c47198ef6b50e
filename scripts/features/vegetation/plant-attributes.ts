import type { PlantAsset } from '../../core/assets';
import { choice, colour, flag, group, list, quantity, type Settings, span, text, whole } from '../../core/attributes';
import { rgb } from '../../core/math/colour';
import { BIOMES, ZONES } from '../terrain/sim';
import { ageAttributes, shapeAttributes } from './shape-attributes';
import { FORM_NAMES } from './sim/forms';
import { USUAL_DENSITY } from './sim/woodland-density';
import { spreadAttributes } from './spread-attributes';

/** plant.vert has a uniform with a number for each form of plant, and a phone's GPU has room for this many. */
export const MAX_PLANTS = 512;

const seasonAttributes = {
  share: quantity(1, [0, 1], '', 'How many of the plants show.'),
  colour: colour('#ffffff', 'The colour that leaves turn.'),
  tint: quantity(0, [0, 1], '', 'How far they turn to it.'),
  bare: flag(false, 'Whether a grown tree or `shrub` has shed its leaves. Its twigs take their colour.'),
};

export const plantAttributes = {
  name: text('', 'Identifies the plant, and seeds its shapes and places.'),
  form: choice('shrub', FORM_NAMES, 'The kind of shape that is grown. With an `asset`, the kind that it behaves as.'),
  asset: text('', 'A sprite or model in the `assets` folder beside the scene, to draw instead of a grown shape.'),
  shape: group(shapeAttributes, 'How a `pine`, `oak`, `birch` or `shrub` differs from its form.'),
  placement: choice(
    'scatter',
    ['scatter', 'woodland'],
    '`woodland` plants share the trees’ grid; `scatter` plants go by biome, clustering and spacing.',
  ),
  biome: choice(
    'grassland',
    ['any', 'soil', ...BIOMES],
    'Where it grows. `soil` is anywhere but bare rock and shores.',
  ),
  biomeThreshold: quantity(0.3, [0, 1], '', 'How strongly a place must belong to that biome.'),
  lowestZone: choice('forest', ZONES, 'The first altitude zone that it grows in.'),
  highestZone: choice('subalpine', ZONES, 'The last altitude zone that it grows in.'),
  aboveWater: span([0.7, 1000], [-50, 1000], 'm', 'The heights above the water at which it roots.'),
  current: span([0, 20], [0, 20], 'm/s', 'The speeds of the river that it roots in. On land and in a lake that is 0.'),
  density: quantity(
    USUAL_DENSITY,
    [0, 8],
    '1/m²',
    'How thickly it stands where it does best. In `woodland`, the default is its usual share of the grid: half of that thins it by half, and twice that doubles it.',
  ),
  clustering: quantity(0.5, [0, 1], '', 'At 0 it spreads evenly; at 1 it keeps to patches, each of one colour.'),
  patchSize: quantity(9, [1, 200], 'm', 'How far apart those patches are.'),
  spacing: quantity(0.2, [0, 50], 'm', 'The least distance between two of them.'),
  size: span([0.6, 1.2], [0.02, 100], 'm', 'Its height; for a log, its length; for a rock, its width.'),
  ages: group(ageAttributes, 'Which trees of a `woodland` species are not mature.'),
  stretch: span([0.9, 1.1], [0.5, 2], '', 'How much narrower or wider than natural it may be.'),
  colours: list(colour('#5a8a38', 'One of them.'), ['#5a8a38'], 12, 'The colours of its leaves, petals or stone.'),
  stemColour: colour('#6b5540', 'The colour of its bark or stalks.'),
  variants: whole(3, [1, 8], 'How many different shapes are grown.'),
  drawing: choice('mesh', ['mesh', 'billboard', 'hybrid'], '`hybrid` is a mesh near and a billboard far.'),
  detailReach: quantity(16, [2, 55], 'm', 'How far its finest mesh is used, if it has a simpler one.'),
  meshReach: quantity(50, [2, 85], 'm', 'How far a `hybrid` plant stays a mesh.'),
  reach: quantity(30, [4, 450], 'm', 'How far it is drawn at all. A `mesh` ends at 96 m at most.'),
  castsShadow: flag(false, 'Whether it is drawn into the shadow map, and shades the ground at its foot.'),
  glow: quantity(0, [0, 10], '', 'How brightly its coloured parts shine by their own light.'),
  spores: quantity(0, [0, 1], '', 'How many glowing spores drift up from it.'),
  wind: group(
    {
      stem: quantity(1, [0, 4], '', 'The lean of the whole plant.'),
      branch: quantity(1, [0, 4], '', 'The sway of its branches.'),
      leaf: quantity(1, [0, 4], '', 'The flutter of its leaves.'),
    },
    'How strongly each part answers the wind.',
  ),
  spring: group(seasonAttributes, 'How it differs in spring.'),
  summer: group(seasonAttributes, 'How it differs in summer.'),
  autumn: group(seasonAttributes, 'How it differs in autumn.'),
  winter: group(seasonAttributes, 'How it differs in winter.'),
};

export const floraAttributes = {
  ...spreadAttributes,
  plants: list(group(plantAttributes, 'A plant.'), [], MAX_PLANTS, 'The plant registry: trees, rocks and logs too.'),
};

/** `own` is what its `asset` names. It is too large to compare, so `ownRevision` changes with it. */
export type Plant = Settings<typeof plantAttributes> & { own?: PlantAsset; ownRevision?: string };
export type FloraSettings = Omit<Settings<typeof floraAttributes>, 'plants'> & {
  plants: readonly Plant[];
  /** The plots on or beside which the scene has placed something. See sim/built-plots.ts. */
  built?: readonly string[];
};

/** The colour of a plant whose `colours` are empty. */
export const UNCOLOURED = rgb(0.5);
