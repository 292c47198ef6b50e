import type { Edit } from '../edit-attributes';
import { discsOf, distanceTo, footprintOf, reachOf } from './footprint';

/** Other kinds of edit hide what lies under them, but every raise has to be added. */
export const SLOW_OVERLAP = 500;
const PLACES_TRIED = 32;

/** The most raises that reach one place, of a few that are tried. It is 0 if there are too few to be slow. */
export function overlapOfRaises(edits: readonly Edit[]): number {
  const written = edits.filter(({ kind }) => kind === 'raise');
  const raises = written.length < SLOW_OVERLAP ? [] : written.map(footprintOf);
  const tried = raises.filter((_, index) => index % Math.ceil(raises.length / PLACES_TRIED) === 0);
  const counts = tried.map((one) => {
    const [{ x, z }] = discsOf(one);
    return raises.filter((raise) => distanceTo(raise, x, z) < reachOf(raise)).length;
  });
  return Math.max(0, ...counts);
}
