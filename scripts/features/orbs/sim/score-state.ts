import { type Point, point } from '../../../core/math/vector';
import { TakenOrbs } from './taken-orbs';

/** An orb that is waiting to be collected, in world metres. */
export interface Orb extends Point {
  /** Its cell in the endless grid, which is what a save knows it by. */
  column: number;
  row: number;
}

/** Written by the orbs. Counters only rise: a reader notices an event by remembering the last value. */
export interface ScoreState {
  /** SavedGame also writes this, with the points of earlier visits and of other tabs. */
  points: number;
  /** Rises with each orb that is collected; `lastOrb` is where the latest one was, in world metres. */
  collected: number;
  readonly lastOrb: Point;
  /** Rises with each round score that deserves a fanfare. */
  fanfares: number;
  /** Rises each time a sprint finds no points left to spend. */
  timesRunOut: number;
  /** The orbs round the player: the first `count` of `orbs`. Null in a scene that has none. */
  nearby: { readonly orbs: readonly Readonly<Orb>[]; readonly count: number; readonly revision: number } | null;
  readonly taken: TakenOrbs;
  /** Set while the benchmark carries the player. Nothing is collected, saved or adapted meanwhile. */
  onTour: boolean;
}

export function createScoreState(): ScoreState {
  return {
    points: 0,
    collected: 0,
    lastOrb: point(),
    fanfares: 0,
    timesRunOut: 0,
    nearby: null,
    taken: new TakenOrbs(),
    onTour: false,
  };
}
