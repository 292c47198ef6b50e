import { quantity, type Settings, span, whole } from '../../core/attributes';

export const MOST_FLOCKS = 12;
export const MOST_BIRDS = 24;

export const flockAttributes = {
  flocks: whole(5, [0, MOST_FLOCKS], 'How many flocks there are.'),
  birds: whole(8, [1, MOST_BIRDS], 'Crows in each flock.'),
  altitude: span([15, 35], [2, 200], 'm', 'How high above the ground flocks fly.'),
  clearance: quantity(12, [2, 100], 'm', 'The least height that a flock keeps above rising ground.'),
  orbitRadius: span([20, 65], [10, 150], 'm', 'How far from the player flocks circle.'),
  speed: quantity(5, [1, 30], 'm/s', 'How fast they fly. Each flock is up to 30% slower or faster.'),
  scatter: span([2, 5], [0, 12], 'm', 'How far each crow wanders from the middle of its flock.'),
  wingspan: quantity(0.55, [0.1, 3], 'm', 'From wingtip to wingtip.'),
  flapRate: quantity(1.8, [0.2, 10], 'Hz', 'Wingbeats a second.'),
  glideShare: quantity(0.4, [0, 1], '', 'The share of the time that a crow glides.'),
  roostBelow: quantity(0.02, [-1, 1], '', 'They roost while the sine of the sun’s altitude is below this.'),
  shelterAbove: quantity(
    0.6,
    [0, 1],
    '',
    'They also roost while rain or snow is heavier than this. 1 is the heaviest.',
  ),
};

export type FlockSettings = Settings<typeof flockAttributes>;
