import { flag, quantity, text } from '../../core/attributes';
import { quote } from '../../core/nearest-name';
import { enabled, optional } from '../engine-rules';
import { assetFile } from '../named-files';
import { record } from '../rules';

export const describeMissingClip = (clip: string, clips: readonly string[]): string =>
  `The model has no animation called ${quote(clip)}. It has ${clips.map(quote).join(', ') || 'none'}.`;

export const anim = record(
  'anim property',
  'Draws a model with its own materials, and plays its animations.',
  optional({
    enabled,
    model: assetFile('container', 'A .glb or .gltf, to draw under the entity.', ({ clips = [] }, { clip }) =>
      typeof clip === 'string' && !clips.includes(clip) ? describeMissingClip(clip, clips) : undefined,
    ),
    clip: text('', "Which of the model's animations to play. By default, the first."),
    loop: flag(true, 'The animation repeats.'),
    speed: quantity(1, [-100, 100], '', 'How fast it plays.'),
    activate: flag(true, 'Starts by itself.'),
    stateGraphAsset: assetFile(
      'animstategraph',
      "A state graph's .json. A state plays the model's animation of its name.",
    ),
    animationAssets: {
      kind: 'map',
      entry: record('key', 'One state.', { asset: assetFile('container', 'A .glb or .gltf with its animation.') }),
      description: 'Animations from other files, by "Layer:State".',
    },
    rootBone: text('', 'The id of the entity under which bones are looked for.'),
    normalizeWeights: flag(false, "Makes the layers' weights add up to 1."),
    masks: { kind: 'anything', description: 'The bones that each layer moves, as the Editor writes them.' },
  }),
  { growing: true, ignored: ['playing'] },
);
