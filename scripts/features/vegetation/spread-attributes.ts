import { group, quantity, settingsFrom } from '../../core/attributes';
import { regionsAttributes } from './region-attributes';

/** How plants are spread, whichever they are. Every stage starts with these, so they import none of the plants' code. */
export const spreadAttributes = {
  density: quantity(1, [0, 10], '', 'Multiplies the density of every scattered plant.'),
  woodland: group(
    {
      frequency: quantity(0.05, [0.0005, 0.5], '1/m', 'How close together groves and clearings are.'),
      threshold: quantity(0.15, [-1, 0.99], '', 'Trees stand where noise from −1 to 1 exceeds this.'),
      spacing: quantity(3, [2, 50], 'm', 'The distance between the places where a tree may stand.'),
      jitter: quantity(1.2, [0, 25], 'm', 'How far a tree strays from its place.'),
      treelineScale: quantity(0.3, [0.05, 1], '', 'The size of the highest trees beside those below.'),
    },
    'Where the `woodland` plants stand.',
  ),
  ...regionsAttributes,
};

export const NO_FLORA = { ...settingsFrom(spreadAttributes), plants: [] };
