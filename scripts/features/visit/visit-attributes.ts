import { checked, choice, flag, group, list, quantity, type Settings, spot, text } from '../../core/attributes';
import type { BoundaryShape } from '../../core/boundary';

const FARTHEST_METRES = 1e7;
const LEAST_SQUARE_METRES = 4;

function areaOf(outline: BoundaryShape['outline']): number {
  const twice = outline.reduce((sum, [x, z], at) => {
    const [nextX, nextZ] = outline[(at + 1) % outline.length];
    return sum + (x - nextX) * (z + nextZ);
  }, 0);
  return Math.abs(twice) / 2;
}

const boundary = checked(
  {
    x: quantity(0, [-FARTHEST_METRES, FARTHEST_METRES], 'm', 'The middle of the circle, north of the origin.'),
    z: quantity(0, [-FARTHEST_METRES, FARTHEST_METRES], 'm', 'The middle of the circle, east of the origin.'),
    radius: quantity(0, [0, 100_000], 'm', 'The circle’s radius. At 0, with no `outline`, there is no boundary.'),
    outline: list(spot(FARTHEST_METRES, 'A corner.'), [], 500, 'In place of the circle: corners, joined in order.'),
    margin: quantity(4, [0.5, 50], 'm', 'How far inside the edge the player begins to slow.'),
    message: text('This is as far as the visit goes.', 'What the player is told there.'),
  },
  ({ outline }) =>
    outline.length > 0 &&
    areaOf(outline) < LEAST_SQUARE_METRES && {
      path: 'outline',
      cause: `must have three or more corners, in order, round at least ${LEAST_SQUARE_METRES} m²`,
    },
);

export const visitAttributes = {
  boundary: group(boundary, 'The edge of where the player may go.'),
  lock: group(
    {
      clock: flag(false, 'Only the scene sets the hour, the date and whose sky it is.'),
      weather: flag(false, 'Only the scene sets the weather and the season.'),
      saving: flag(false, 'Nothing is loaded or saved, so every visitor starts afresh.'),
      pages: list(
        choice('Worlds', ['Sky', 'Graphics', 'Worlds', 'Controls', 'Benchmark'], 'A page.'),
        [],
        5,
        'The pages to leave out of the menu. Without Worlds, only the scene sets the seed.',
      ),
    },
    'What a visitor cannot change.',
  ),
};

export type VisitSettings = Settings<typeof visitAttributes>;
