import { flag, group, quantity, type Settings } from '../../core/attributes';
import { STANDING_EYE_METRES } from './sim/player-state';

export const movementAttributes = {
  start: group(
    {
      x: quantity(0, [-1e8, 1e8], 'm', 'North of the origin.'),
      z: quantity(0, [-1e8, 1e8], 'm', 'East of the origin.'),
      heading: quantity(0, [0, 360], '°', 'The way that they face, clockwise from north.'),
      viewpoint: flag(false, 'Starts instead at the best view of a river, woods and a peak within 3 km of there.'),
    },
    'A new player starts on the dry, free ground nearest to here.',
  ),
  walkSpeed: quantity(3, [0.1, 50], 'm/s', 'Speed on foot.'),
  sprintSpeed: quantity(7, [0.1, 100], 'm/s', 'Speed on foot while sprinting.'),
  jumpSpeed: quantity(4, [0, 20], 'm/s', 'Upward speed at the start of a jump.'),
  gravity: quantity(9.8, [0.5, 50], 'm/s²', 'How fast a fall gathers speed.'),
  eyeHeight: quantity(
    STANDING_EYE_METRES,
    [0.2, 5],
    'm',
    'Height of the eyes on a screen. A headset measures its own.',
  ),
  radius: quantity(0.25, [0.05, 2], 'm', 'How near the player can come to a trunk or a rock.'),
  stepHeight: quantity(0.5, [0.05, 2], 'm', 'The tallest rock or log that is stepped onto without a jump.'),
  steepestSlope: quantity(80, [10, 89], '°', 'The steepest ground that can be walked up.'),
  followRate: quantity(12, [1, 100], '/s', 'How quickly the eyes follow a change in the ground.'),
  bob: group(
    {
      frequency: quantity(2.2, [0.2, 10], 'Hz', 'Steps a second at walking speed.'),
      height: quantity(0.025, [0, 0.2], 'm', 'How far a step lifts and drops the eyes.'),
    },
    'The rhythm of walking.',
  ),
  swimming: group(
    {
      depth: quantity(1.2, [0.1, 10], 'm', 'Water deeper than this is swum, not waded.'),
      speed: quantity(1.8, [0.1, 20], 'm/s', 'Speed in the water. Wading slows towards it with depth.'),
      eyeHeight: quantity(0.45, [0.1, 2], 'm', 'Height of the eyes above the water.'),
      followRate: quantity(10, [1, 100], '/s', 'How quickly the eyes settle at that height.'),
      bobFrequency: quantity(0.6, [0.05, 5], 'Hz', 'Strokes a second.'),
      bobHeight: quantity(0.025, [0, 0.2], 'm', 'How far the swell lifts and drops the eyes.'),
    },
    'Moving in water.',
  ),
  skiing: group(
    {
      push: quantity(5, [0.5, 50], 'm/s²', 'Acceleration from pushing off.'),
      slopePull: quantity(3.5, [0, 20], 'm/s²', 'Acceleration down a slope of 45° or more.'),
      maxSpeed: quantity(10, [0.5, 50], 'm/s', 'The fastest that skis go.'),
      keptPushing: quantity(0.97, [0.5, 0.9999], '', 'The share of speed kept each 1/60 s while pushing or steering.'),
      keptCoasting: quantity(0.995, [0.5, 0.9999], '', 'The share of speed kept each 1/60 s while coasting.'),
      keptOffSnow: quantity(0.85, [0.1, 0.9999], '', 'The share of a slide kept each 1/60 s once off the snow.'),
    },
    'Moving above the snowline.',
  ),
};

export type MovementSettings = Settings<typeof movementAttributes>;
