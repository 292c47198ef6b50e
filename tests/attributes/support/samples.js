import { EFFECT_NAMES } from '../../../scripts/features/effects/sim/effect-choices';

const TURNS = { tint: 0.5 };
/** What other scripts stand on. */
export const PLAIN_LAND = { levels: { subalpine: -2, treeline: 0, alpine: 3, snow: 8 } };

/** Where the defaults would leave a value with nothing to act on. */
export const SAMPLES = {
  chunkStreamer: {
    ...PLAIN_LAND,
    heightmap: { file: 'knoll.png', x: 20, size: 16, heights: [0, 6], blend: 6 },
    ranges: { height: 60 },
    bumps: [{}],
    terraces: { step: 2 },
    inlandWater: { riverWidth: 12, riverFrequency: 0.02, lakes: 0.3 },
    // The first takes the name of the second when both are renamed.
    groundTypes: [
      { name: 'reed', place: 'patches', patchSize: 12, glow: 1, pulse: 'wave', plants: ['daisy'] },
      { name: 'reeds', plants: ['tuft'] },
    ],
    edits: [
      { kind: 'raise', height: 2, radius: 3 },
      { kind: 'repaint', groundType: 'reeds', radius: 3 },
      {
        kind: 'trail',
        path: [
          [-9, 2],
          [9, 6],
        ],
      },
    ],
  },
  desktopEffects: Object.fromEntries(EFFECT_NAMES.map((name) => [name, 'on'])),
  skyController: { place: [-36.85, 174.76] },
  guidedVisit: { boundary: { radius: 5 }, lock: { pages: ['Sky'] } },
  orbs: { spacing: 6, threshold: -1 },
  placedSound: { recording: 'tale.ogg', caption: 'Once upon a time.', plays: 'loop' },
  signBoard: { text: 'Lake' },
  teleporter: { steepestSlope: 30 },
  valleyCloud: { mornings: 1 },
  weatherDriver: { rainChance: 0.8, snowChance: 0.7 },
  vegetation: {
    plants: [
      {
        name: 'daisy',
        form: 'flower',
        density: 0.3,
        variants: 1,
        drawing: 'hybrid',
        meshReach: 20,
        spring: TURNS,
        summer: TURNS,
        autumn: TURNS,
        winter: TURNS,
      },
      { name: 'tuft', form: 'shrub', placement: 'woodland', variants: 1, highestZone: 'snow' },
      { name: 'fir', form: 'pine', placement: 'woodland', variants: 1, highestZone: 'snow' },
    ],
  },
};

/** Scripts that act on what others do. */
export const COMPANY = {
  chunkStreamer: ['vegetation'],
  desktopEffects: ['skyController'],
  groundwork: ['chunkStreamer'],
  guidedVisit: ['playerController'],
  soundMixer: ['weatherSounds', 'birdSounds'],
  weatherSounds: ['waterSounds'],
};
