import { checked, choice, flag, quantity, type Settings, text } from '../../core/attributes';
import { onDemandFile } from '../../scene/named-files';

export const recordingAttributes = checked(
  {
    recording: onDemandFile('recording', 'A sound file in `assets`. It is fetched as the player comes near.'),
    plays: choice(
      'onEntry',
      ['onEntry', 'once', 'loop'],
      'Each time the player enters the radius; on entering, until it has once played to its end; or over and over.',
    ),
    radius: quantity(5, [0.5, 10000], 'm', 'Within this distance it starts, and is at its full level.'),
    fade: quantity(20, [0.5, 10000], 'm', 'How far beyond the radius it takes to fade away.'),
    positional: flag(true, "It comes from the entity. If not, it is heard as it was recorded, like a guide's voice."),
    volume: quantity(1, [0, 4], '', 'How loud it is.'),
    caption: text('', 'What is said or heard, in words. A long one is shown a sentence or two at a time.'),
    captionFile: onDemandFile('captions', 'A WebVTT file in `assets`, with timed captions.'),
  },
  ({ caption, captionFile }) =>
    caption !== '' &&
    captionFile !== '' && { path: 'caption', cause: 'Give a "caption" or a "captionFile", not both.' },
);

export type RecordingSettings = Settings<typeof recordingAttributes>;
