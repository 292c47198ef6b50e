import { checked, choice, group, list, quantity, type Settings, spot, text } from '../../core/attributes';
import { length2 } from '../../core/math/scalar';

const FARTHEST_METRES = 1e7;
const LONGEST_PATH_METRES = 200_000;
/** What a `width` of 0 stands for. */
const USUAL_WIDTH_METRES = { trail: 1.5, river: 4 };

const fields = {
  kind: choice(
    'level',
    ['level', 'raise', 'clear', 'repaint', 'trail', 'river'],
    '`clear` removes the registry’s plants and leaves the grass. A `trail` or a `river` needs a `path`.',
  ),
  x: quantity(0, [-FARTHEST_METRES, FARTHEST_METRES], 'm', 'Its middle, north of the origin.'),
  z: quantity(0, [-FARTHEST_METRES, FARTHEST_METRES], 'm', 'Its middle, east of the origin.'),
  path: list(
    spot(FARTHEST_METRES, 'A point that it passes through.'),
    [],
    10_000,
    'In place of `x` and `z`: it follows a smooth curve through these points.',
  ),
  radius: quantity(10, [0.5, 250], 'm', 'How far it holds in full, from its middle or to each side of its path.'),
  feather: quantity(
    4,
    [0.1, 100],
    'm',
    'How much farther it takes to die away. For a `trail`, the width of its banks.',
  ),
  width: quantity(0, [0, 60], 'm', 'For a `trail` or a `river`. At 0 a trail is 1.5 m wide, and a river 4 m.'),
  height: quantity(0, [-4000, 4000], 'm', 'For `level`, the new height; for `raise`, what is added.'),
  groundType: text('', 'For `repaint`, the name of one of `groundTypes`.'),
};

export type Edit = Settings<typeof fields>;
export type Path = Edit['path'];

/** Whether it is a trail or a river, which has a width in place of a radius. */
export function isWay(kind: Edit['kind']): kind is keyof typeof USUAL_WIDTH_METRES {
  return kind in USUAL_WIDTH_METRES;
}

export function hasEdit({ edits }: { edits: readonly Edit[] }, kind: Edit['kind']): boolean {
  return edits.some((edit) => edit.kind === kind);
}

export function widthOf({ kind, width, radius }: Edit): number {
  return isWay(kind) ? width || USUAL_WIDTH_METRES[kind] : 2 * radius;
}

function faultOfPath({ kind, path }: Edit): string | false {
  if (path.length === 0 && !isWay(kind)) return false;
  const metres = path.slice(1).reduce((sum, [x, z], at) => sum + length2(x - path[at][0], z - path[at][1]), 0);
  if (metres < 1) return 'must have two or more points, at least 1 m apart, such as [[0, 0], [40, 25]]';
  const [long, limit] = [Math.ceil(metres / 1000), LONGEST_PATH_METRES / 1000];
  return long > limit && `must be at most ${limit} km long, not ${long} km`;
}

export const editAttribute = group(
  checked(fields, (edit) => {
    const cause = faultOfPath(edit);
    return cause ? { path: 'path', cause } : undefined;
  }),
  'A change to the land, inside a circle or along a path.',
);
