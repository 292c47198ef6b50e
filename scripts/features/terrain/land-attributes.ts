import { checked, colour, group, quantity, type Settings, whole } from '../../core/attributes';
import type { HeldHeightmap } from '../../core/heightmap';
import { landFeatureAttributes, noiseLayerAttributes } from './land-feature-attributes';
import { overlapOfRaises, SLOW_OVERLAP } from './sim/edit-overlap';
import { LOWLAND_REACH_METRES, MOST_REACH_METRES } from './sim/land-reach';

/** Each river is fitted to those before it. */
const MOST_RIVERS = 200;

const attributes = {
  seed: whole(42, [-(2 ** 31), 2 ** 32 - 1], 'Picks the world. The same seed always gives the same land and plants.'),
  reach: quantity(
    LOWLAND_REACH_METRES,
    [LOWLAND_REACH_METRES, MOST_REACH_METRES],
    'm',
    'How far the land is drawn. To see that far, raise the sky’s "hazeDistance" too.',
  ),
  hills: group(noiseLayerAttributes(0.008, 4, 0.45, 2.2, 8), 'The rolling ground under everything else.'),
  streams: group(
    {
      frequency: quantity(0.009, [0.0001, 0.1], '1/m', 'How close together the channels are.'),
      depth: quantity(6, [0, 50], 'm', 'How deep they cut into low ground.'),
      warp: quantity(22, [0, 200], 'm', 'How far they meander.'),
      sharpness: quantity(2, [0.5, 16], '', 'Higher values narrow the channels.'),
    },
    'Winding channels, which hold water where they dip below its level.',
  ),
  mountains: group(
    {
      frequency: quantity(0.003, [0.0001, 0.05], '1/m', 'How close together the chains are.'),
      height: quantity(45, [0, 300], 'm', 'The most that they add to the hills.'),
      warp: quantity(35, [0, 300], 'm', 'How far the chains wander.'),
      sharpness: quantity(1, [0.25, 8], '', 'Higher values narrow the ridges.'),
      threshold: quantity(0.25, [0, 0.95], '', 'Higher values leave more lowland between them.'),
      valleyDepth: quantity(5, [0, 50], 'm', 'The dip at their feet.'),
      foothillHeight: quantity(6, [0, 50], 'm', 'The height of the hills around them.'),
      foothillFrequency: quantity(0.008, [0.0001, 0.1], '1/m', 'How close together those hills are.'),
    },
    'Chains of rounded peaks. They keep 60 m clear of the origin, and higher ones farther in proportion.',
  ),
  ranges: group(
    {
      height: quantity(0, [0, 2000], 'm', 'How far the highest peaks stand above their valleys. At 0 there are none.'),
      spacing: quantity(4000, [1500, 8000], 'm', 'How far apart the great valleys lie.'),
      foothills: quantity(0.35, [0, 1], '', 'Roughly how much of the land has only low fells.'),
      cliffs: quantity(1, [0, 1], '', 'How far beds of rock stand out of the steep slopes.'),
    },
    'Mountains carved by valleys, which drain to lakes at the water level.',
  ),
  levels: group(
    {
      water: quantity(-3.5, [-200, 4000], 'm', 'Ground below this lies under water.'),
      shore: quantity(-2.8, [-200, 4000], 'm', 'Sand reaches up to this. In places turf comes lower.'),
      subalpine: quantity(10, [-200, 5000], 'm', 'The forest darkens above this.'),
      treeline: quantity(16, [-200, 5000], 'm', 'Tussock takes over above this.'),
      alpine: quantity(20, [-200, 5000], 'm', 'The ground is bare rock above this.'),
      snow: quantity(24, [-200, 5000], 'm', 'Snow lies above this, and the player skis.'),
    },
    'The heights at which the zones begin.',
  ),
  zoneBlend: quantity(
    1,
    [1, 40],
    '',
    'Multiplies how far the zones’ borders wander and blend. High mountains want about 15.',
  ),
  colours: group(
    {
      meadow: colour('#6e9040', 'Open grass.'),
      lush: colour('#4a8232', 'Grass in damp hollows.'),
      dry: colour('#959a52', 'Grass on dry ridges.'),
      subalpine: colour('#4f7139', 'Grass below the treeline.'),
      tussock: colour('#958a5e', 'Grass above the treeline.'),
      dirt: colour('#6f5c42', 'Bare ground under trees.'),
      rock: colour('#8e8a84', 'Steep slopes and alpine ground.'),
      sand: colour('#cdbb94', 'Shores.'),
      snow: colour('#f1f4fa', 'Snow.'),
      forest: colour('#50793a', 'Woods too far off to be drawn as trees.'),
    },
    'The colours of the ground.',
  ),
  ...landFeatureAttributes,
};

export const landAttributes = checked(attributes, ({ levels, groundTypes, edits, terraces }) => {
  const heights = Object.entries(levels);
  const sunk = heights.findIndex(([, height], index) => index > 1 && height < heights[index - 1][1]);
  if (sunk >= 0)
    return { path: `levels.${heights[sunk][0]}`, cause: `must not be below levels.${heights[sunk - 1][0]}` };
  const names = groundTypes.map(({ name }) => name);
  const stray = edits.findIndex(({ kind, groundType }) => kind === 'repaint' && !names.includes(groundType));
  const known = names.length > 0 ? `the scene has ${names.join(', ')}` : 'the scene has none';
  if (stray >= 0) return { path: `edits.${stray}.groundType`, cause: `must name one of groundTypes: ${known}` };
  const rivers = edits.flatMap(({ kind }, index) => (kind === 'river' ? [`edits.${index}.kind`] : []));
  if (rivers.length > 0 && terraces.step > 0)
    return { path: rivers[0], cause: 'A river cannot be routed over "terraces". Set their "step" to 0.' };
  if (rivers.length > MOST_RIVERS)
    return { path: rivers[MOST_RIVERS], cause: `A scene can have at most ${MOST_RIVERS} "river" edits.` };
  const overlap = overlapOfRaises(edits);
  if (overlap < SLOW_OVERLAP) return;
  const cause = `About ${overlap} "raise" edits overlap, so the land will be slow to load. Use fewer, larger ones.`;
  return { path: 'edits', cause, severity: 'warning' };
});

/** `held` is the file that `heightmap` names. */
export type LandSettings = Settings<typeof landAttributes> & { held?: HeldHeightmap };
