import { flag, quantity, type Settings } from '../../core/attributes';

export const fireAttributes = {
  size: quantity(1, [0.2, 5], '', 'Scales all of it. At 1 the ring of stones is 1.4 m across.'),
  flames: quantity(1, [0, 2], '', 'How high it burns. At 0 there are only embers.'),
  smoke: quantity(1, [0, 3], '', 'How thick the smoke is.'),
  brightness: quantity(1, [0, 4], '', 'How strongly it lights what is round it.'),
  stones: flag(true, 'It has a ring of stones. Leave them out in a fireplace.'),
  volume: quantity(1, [0, 4], '', 'The level of its crackle.'),
};

export type FireSettings = Settings<typeof fireAttributes>;
