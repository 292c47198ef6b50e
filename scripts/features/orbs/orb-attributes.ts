import { colour, list, quantity, type Settings, whole } from '../../core/attributes';

const COLOURS = ['#3fe8d0', '#8fd0ff', '#b79bff', '#ff8fc8', '#ffcf5c', '#8dffa8', '#ffab85'];

export const orbAttributes = {
  spacing: quantity(12, [6, 200], 'm', 'The side of the grid’s cells. Each holds one orb at most.'),
  threshold: quantity(0.55, [-1, 1], '', 'A cell has an orb where its noise is above this. Lower gives more.'),
  hover: quantity(1.15, [0.2, 3], 'm', 'How far above the ground an orb floats.'),
  coreRadius: quantity(0.08, [0.01, 0.5], 'm', 'The radius of an orb’s bright core.'),
  glowRadius: quantity(0.2, [0.02, 2], 'm', 'The radius of the glow round it. A faint halo reaches farther.'),
  flutter: quantity(1, [0, 5], '×', 'How far an orb bobs and drifts.'),
  flutterRate: quantity(1, [0, 5], '×', 'How quickly an orb bobs and drifts.'),
  colours: list(colour('#ffffff', 'The colour of some of the orbs.'), COLOURS, 16, 'With none, orbs are white.'),
  collectRadius: quantity(1.2, [0.1, 5], 'm', 'Coming this near, over the ground, collects an orb.'),
  handRadius: quantity(0.7, [0, 2], 'm', 'An orb this near a hand or a controller comes to it.'),
  points: whole(1, [1, 1000], 'What an orb is worth.'),
  fanfareEvery: whole(10, [1, 1000], 'A score that reaches a multiple of this gets a fanfare.'),
  sprintSecondsPerPoint: quantity(2, [0, 600], 's', 'How long a point lasts in a sprint. At 0 sprinting is free.'),
};

export type OrbSettings = Settings<typeof orbAttributes>;
