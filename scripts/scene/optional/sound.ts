import { choice, flag, quantity, text } from '../../core/attributes';
import { enabled, FAR, optional } from '../engine-rules';
import { assetFile } from '../named-files';
import { record } from '../rules';

const volume = quantity(1, [0, 1], '', 'How loud it is.');
const pitch = quantity(1, [0.01, 100], '', 'How fast it plays: 2 is an octave up.');

const slot = record(
  'slot property',
  'One sound.',
  optional({
    name: text('', 'What a script plays it by. By default, its key.'),
    asset: assetFile('audio', 'The sound.'),
    autoPlay: flag(false, 'Starts by itself, once the browser allows sound.'),
    loop: flag(false, 'Repeats.'),
    overlap: flag(false, 'Playing it again does not stop it.'),
    volume,
    pitch,
    startTime: quantity(0, [0, FAR], 's', 'Where in the file it starts.'),
    duration: quantity(0, [0, FAR], 's', 'How much of the file it plays.'),
  }),
  { growing: true },
);

export const sound = record(
  'sound property',
  "Plays sound files, through the mixer's effects volume.",
  optional({
    enabled,
    volume,
    pitch,
    positional: flag(true, 'It comes from where the entity is.'),
    distanceModel: choice('linear', ['linear', 'inverse', 'exponential'], 'How it fades with distance.'),
    refDistance: quantity(1, [0, FAR], 'm', 'It is at its full level within this distance.'),
    maxDistance: quantity(10000, [0.001, FAR], 'm', 'A linear sound is silent beyond this distance.'),
    rollOffFactor: quantity(1, [0, 1000], '', 'How fast it fades.'),
    slots: { kind: 'map', entry: slot, description: 'Its sounds, by name.' },
  }),
  { growing: true },
);
