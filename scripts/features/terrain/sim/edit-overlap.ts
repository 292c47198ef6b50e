import { length2 } from '../../../core/math/scalar';

type Disc = Readonly<{ kind: string; x: number; z: number; radius: number; feather: number }>;

/** Other kinds of edit hide what lies under them, but every raise has to be added. */
export const SLOW_OVERLAP = 500;
const PLACES_TRIED = 32;

/** The most raises that reach one place, of a few that are tried. */
export function overlapOfRaises(edits: readonly Disc[]): number {
  const raises = edits.filter(({ kind }) => kind === 'raise');
  const tried = raises.filter((_, index) => index % Math.ceil(raises.length / PLACES_TRIED) === 0);
  const reaching = (place: Disc): Disc[] =>
    raises.filter(({ x, z, radius, feather }) => length2(x - place.x, z - place.z) < radius + feather);
  return Math.max(0, ...tried.map((place) => reaching(place).length));
}
