import { choice, colour, group, list, quantity, span, text, whole } from '../../core/attributes';
import { editAttribute } from './edit-attributes';

/** The clipmap has three textures of four channels for their shares. */
export const MAX_GROUND_TYPES = 12;
/** The shaders get three for each four types: of their colours, their glows and their patterns. */
export const GROUND_TYPE_MATRICES = 3 * Math.ceil(MAX_GROUND_TYPES / 4);
export const GROUND_PATTERNS = ['moss', 'veins', 'cracks', 'spots'] as const;

export function noiseLayerAttributes(
  frequency: number,
  octaves: number,
  persistence: number,
  lacunarity: number,
  height: number,
) {
  return {
    frequency: quantity(frequency, [0.0001, 0.5], '1/m', 'How close together its rises are.'),
    octaves: whole(octaves, [1, 8], 'How many ever finer layers of noise shape them.'),
    persistence: quantity(persistence, [0, 1], '', 'The height of each layer beside the one before.'),
    lacunarity: quantity(lacunarity, [1, 4], '', 'The frequency of each layer beside the one before.'),
    height: quantity(height, [0, 100], 'm', 'The most that it raises or sinks the ground.'),
  };
}

const groundType = group(
  {
    name: text('', 'What a `repaint` edit calls it.'),
    place: choice(
      'painted',
      ['painted', 'everywhere', 'patches', 'slopes', 'ocean', 'lakes', 'rivers'],
      'Where it lies by itself; `painted` is only where an edit puts it. Later types cover earlier ones.',
    ),
    share: quantity(0.15, [0, 1], '', 'For `patches`, roughly how much of the land they cover.'),
    patchSize: quantity(70, [5, 2000], 'm', 'For `patches`, how far apart they are.'),
    colour: colour('#8a7350', 'The colour of the ground, or of the water over it.'),
    glowColour: colour('#ffffff', 'The colour of its own light.'),
    glow: quantity(0, [0, 5], '', 'How brightly it shines.'),
    pattern: choice('moss', GROUND_PATTERNS, 'How the glow lies on it.'),
    pulse: choice('steady', ['steady', 'wave', 'shimmer', 'bubble'], 'How the glow changes.'),
    pulseSeconds: quantity(4, [0.2, 60], 's', 'The length of one pulse.'),
    pulseDepth: quantity(0.2, [0, 0.5], '', 'How far the glow swings about its middle.'),
    grass: quantity(0, [0, 1], '', 'How much of the grass, and of the plants that no type names, grows on it.'),
    plants: list(
      text('', 'A name in the plant registry.'),
      [],
      32,
      'Plants that grow only on the types that name them.',
    ),
  },
  'A kind of ground.',
);

/** What a scene may add to the natural land. The forest uses none of it. */
export const landFeatureAttributes = {
  heightmap: group(
    {
      file: text('', 'A 16-bit grey PNG or a GeoTIFF in `assets`, with north at the top.'),
      x: quantity(0, [-1e7, 1e7], 'm', 'Its middle, north of the origin.'),
      z: quantity(0, [-1e7, 1e7], 'm', 'Its middle, east of the origin.'),
      size: quantity(0, [0, 500_000], 'm', 'Its width from west to east. At 0 a GeoTIFF has its own.'),
      heights: span(
        [0, 0],
        [-4000, 4000],
        'm',
        'For a PNG, the heights of black and white. For a GeoTIFF, those of its lowest and highest points, if not its own.',
      ),
      detail: quantity(1, [0, 3], '', 'How rough its slopes are made, at sizes smaller than its pixels.'),
      blend: quantity(
        0,
        [0, 50_000],
        'm',
        'How far out it fades into the endless land. At 0 that goes by its edge’s height.',
      ),
    },
    'A real or painted landscape, which takes the place of the land where it lies.',
  ),
  bumps: list(
    group(noiseLayerAttributes(0.03, 2, 0.5, 2, 1), 'A layer.'),
    [],
    4,
    'Further layers of noise on top of the hills.',
  ),
  terraces: group(
    {
      step: quantity(0, [0, 50], 'm', 'The height of each cliff. At 0 there are none.'),
      cliffWidth: quantity(2, [1.5, 20], 'm', 'The ground that a cliff takes to rise.'),
      ramps: quantity(0.2, [0, 1], '', 'The share of the cliffs that give way to walkable slopes.'),
    },
    'Cuts the land into flat steps.',
  ),
  inlandWater: group(
    {
      riverWidth: quantity(0, [0, 60], 'm', 'The width of the greatest rivers. At 0 there are none.'),
      riverFrequency: quantity(0.005, [0.0005, 0.05], '1/m', 'How close together they rise.'),
      lakes: quantity(0, [0, 0.5], '', 'How common lakes are: on the rivers, or else as a share of each terrace.'),
      depth: quantity(0.7, [0.3, 6], 'm', 'How deep the greatest rivers are. Brooks are shallower, and lakes deeper.'),
    },
    'Rivers and lakes above the water level. On terraces they drape over the cliffs.',
  ),
  groundTypes: list(groundType, [], MAX_GROUND_TYPES, 'Kinds of ground that cover the natural zones.'),
  edits: list(editAttribute, [], 5000, 'Changes made by hand, applied in order.'),
};
