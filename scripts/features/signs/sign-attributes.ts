import { choice, colour, flag, quantity, type Settings, text } from '../../core/attributes';
import { onDemandFile } from '../../scene/named-files';

export const signAttributes = {
  text: text('', 'What it says, in any script. It is wrapped and fitted to the board, and "\\n" starts a new line.'),
  picture: onDemandFile('picture', 'A picture in `assets`, fitted to the board above any text.'),
  mount: choice(
    'post',
    ['post', 'board', 'paint'],
    'A board on a post that stands at the entity; a board alone, centred on it; or only the paint, for a thing of your own.',
  ),
  width: quantity(0.9, [0.02, 50], 'm', 'The width of the board.'),
  height: quantity(0.54, [0.02, 50], 'm', 'The height of the board.'),
  thickness: quantity(0.04, [0, 10], 'm', 'From its front to its back.'),
  postHeight: quantity(1.1, [0, 20], 'm', 'From the entity up to the lower edge of the board.'),
  bothSides: flag(true, 'The back says the same as the front, which faces along +Z.'),
  font: choice('serif', ['serif', 'sans-serif', 'monospace'], "The kind of typeface, from the player's device."),
  align: choice(
    'centre',
    ['centre', 'start'],
    'Lines are centred, or start at the side that their script starts from.',
  ),
  textColour: colour('#f6ecd2', 'The colour of the letters.'),
  woodColour: colour('#6f5540', 'The colour of the board. Its post is a little darker.'),
};

export type SignSettings = Settings<typeof signAttributes>;
