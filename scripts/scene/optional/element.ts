import { choice, flag, quantity, text, whole } from '../../core/attributes';
import { enabled, engineColour, FAR, layers, optional, vector } from '../engine-rules';
import { assetFile } from '../named-files';
import { record } from '../rules';

const numbers = (count: number, description: string) => vector(undefined, [count, count], [-FAR, FAR], '', description);
const length = (description: string) => quantity(32, [-FAR, FAR], '', description);

export const element = record(
  'element property',
  "Text or a picture, facing +Z. Its lengths are metres, or its screen's units.",
  optional({
    enabled,
    type: choice('group', ['text', 'image', 'group'], 'By default, `text` or `image` if it is given one.'),
    anchor: numbers(4, 'Its left, bottom, right and top, as shares of its parent.'),
    pivot: numbers(2, 'The point of it that stands at the entity: [0.5, 0.5] is the middle.'),
    margin: numbers(4, 'From its anchors: left, bottom, right and top.'),
    width: length('Its width.'),
    height: length('Its height.'),
    color: engineColour('Its colour.'),
    opacity: quantity(1, [0, 1], '', 'How solid it is.'),
    textureAsset: assetFile('texture', 'The picture.'),
    rect: numbers(4, 'The part of the picture to show: x, y, width, height.'),
    fitMode: choice('stretch', ['stretch', 'contain', 'cover'], 'How the picture fills it.'),
    text: text('', 'The words.'),
    fontAsset: assetFile('font', "A .ttf, .otf, .woff or .woff2, or the Editor's .json. By default, a sans-serif."),
    fontSize: length('The height of the letters.'),
    lineHeight: length('From one line to the next.'),
    spacing: quantity(1, [-100, 100], '', 'Multiplies the step from letter to letter.'),
    alignment: numbers(2, 'Where the text lies in it, from [0, 0] at the bottom left to [1, 1].'),
    autoWidth: flag(true, 'It is as wide as its text.'),
    autoHeight: flag(true, 'It is as tall as its text.'),
    wrapLines: flag(false, 'Breaks lines at its width. Set `autoWidth` to false.'),
    justify: flag(false, 'Stretches broken lines to its width.'),
    maxLines: whole(-1, [-1, FAR], 'The most lines to break into.'),
    autoFitWidth: flag(false, 'Shrinks the text to its width.'),
    autoFitHeight: flag(false, 'Shrinks the text to its height.'),
    minFontSize: length('The least that it shrinks to.'),
    maxFontSize: length('The size that it shrinks from.'),
    enableMarkup: flag(false, 'Reads tags such as `[color="#ff0000"]`.'),
    outlineColor: engineColour("With the Editor's fonts, the outline's colour."),
    outlineThickness: quantity(0, [0, 1], '', 'Its thickness.'),
    shadowColor: engineColour("With the Editor's fonts, the shadow's colour."),
    shadowOffset: numbers(2, 'Its offset.'),
    layers,
  }),
  {
    growing: true,
    unsupported: ['useInput', 'mask', 'spriteAsset', 'materialAsset', 'key', 'left', 'right', 'top', 'bottom'],
    ignored: ['batchGroupId', 'spriteFrame', 'pixelsPerUnit', 'rtlReorder', 'unicodeConverter'],
  },
);
