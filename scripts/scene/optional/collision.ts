import { choice, quantity, whole } from '../../core/attributes';
import { enabled, optional, vector } from '../engine-rules';
import { record } from '../rules';

const LARGEST = 10_000;
const SHAPES = ['box', 'sphere', 'cylinder', 'capsule', 'compound', 'cone', 'mesh'] as const;

export const collision = record(
  'collision property',
  "A shape that the player bumps into and can stand on. With no size given, it takes the entity's scale.",
  optional({
    enabled,
    type: choice('box', SHAPES, 'The shape. A `compound` is its children, and a `cone` or `mesh` is not solid.'),
    halfExtents: vector(undefined, [3, 3], [0, LARGEST], 'm', "Half a box's size along X, Y and Z."),
    radius: quantity(0.5, [0, LARGEST], 'm', 'Of a sphere, cylinder or capsule.'),
    height: quantity(2, [0, LARGEST], 'm', 'The length of a cylinder or capsule.'),
    axis: whole(1, [0, 2], 'Which way that lies: 0 is X, 1 is Y and 2 is Z.'),
    linearOffset: vector(undefined, [3, 3], [-LARGEST, LARGEST], 'm', 'Moves it from the entity.'),
    angularOffset: vector(undefined, [3, 3], [-1e5, 1e5], '°', 'Turns it from the entity.'),
  }),
  { growing: true, unsupported: ['asset', 'renderAsset'], ignored: ['convexHull', 'checkVertexDuplicates'] },
);
