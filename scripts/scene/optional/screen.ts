import { choice, flag, quantity, whole } from '../../core/attributes';
import { enabled, optional, vector } from '../engine-rules';
import { record } from '../rules';

const size = (description: string) => vector(undefined, [2, 2], [0, 1e5], '', description);

export const screen = record(
  'screen property',
  'Lays out the elements under it: on a panel in the world, or over the view.',
  optional({
    enabled,
    screenSpace: flag(false, 'Lies over the view, and is hidden in a headset.'),
    resolution: size("A panel's width and height. The entity's scale turns them into metres."),
    referenceResolution: size('The size of window that it was laid out for.'),
    scaleMode: choice('none', ['none', 'blend'], 'With `blend`, it grows with the window.'),
    scaleBlend: quantity(0.5, [0, 1], '', "0 follows the window's width, and 1 its height."),
    priority: whole(0, [0, 127], 'Screens draw from the lowest up.'),
  }),
  { growing: true },
);
