import { WORLD_REACH_METRES } from '../../../core/link-values';
import { CELLS_PATTERN, cellsIn } from '../../orbs/sim';
import { type Fields, isRecord, type RecordKind, type SaveStore } from './save-store';

export type Place = { x: number; z: number; heading: number; pitch: number };
export type Progress = { score: number; place?: Place };
type Region = { cells: string };
/** A whole world in one record, as "Start over" sets it aside. */
export type SetAside = Progress & { regions: Record<string, string> };

export const NO_PROGRESS: Progress = { score: 0 };

function within(value: unknown, limit: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= limit;
}

function isProgress(fields: Fields): fields is Progress {
  const { score, place } = fields;
  if (!Number.isSafeInteger(score) || (score as number) < 0) return false;
  if (place === undefined) return true;
  if (!isRecord(place) || !within(place.heading, 360) || !within(place.pitch, 90)) return false;
  return within(place.x, 2 * WORLD_REACH_METRES) && within(place.z, 2 * WORLD_REACH_METRES);
}

function areCells(cells: unknown): boolean {
  return typeof cells === 'string' && CELLS_PATTERN.test(cells);
}

export const PROGRESS: RecordKind<Progress> = {
  isSound: isProgress,
  merge: (ours, base = NO_PROGRESS, theirs = NO_PROGRESS) => ({
    score: Math.max(0, theirs.score + ours.score - base.score),
    // The other tab saved after this one was refused, so it moved last.
    place: theirs.place ?? ours.place,
  }),
};

export const REGION: RecordKind<Region> = {
  isSound: (fields): fields is Region => areCells(fields.cells),
  merge(ours, base, theirs) {
    const old = new Set(cellsIn(base?.cells));
    const cells = new Set([...cellsIn(theirs?.cells), ...cellsIn(ours.cells).filter((cell) => !old.has(cell))]);
    return { cells: [...cells].join('') };
  },
};

export const SET_ASIDE: RecordKind<SetAside> = {
  isSound: (fields): fields is SetAside =>
    isRecord(fields.regions) && Object.values(fields.regions).every(areCells) && isProgress(fields),
  merge: (ours, _, theirs) => theirs ?? ours,
};

/** How the names of a scene's records begin. The seed comes next. */
export function worldsPrefix(scene: string): string {
  return `world:${encodeURIComponent(scene)}:`;
}

/** The score of each of a scene's worlds that has anything saved, by seed. */
export function savedScores(store: SaveStore, scene: string): Map<number, number> {
  const prefix = worldsPrefix(scene);
  const seeds = new Set(store.namesAfter(prefix).map((rest) => Number.parseInt(rest, 10)));
  seeds.delete(Number.NaN);
  return new Map([...seeds].map((seed) => [seed, store.read(`${prefix}${seed}:progress`, PROGRESS)?.score ?? 0]));
}
