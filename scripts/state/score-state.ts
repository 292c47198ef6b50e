import { type Point, point } from '../math/vector';

/** Written by the orbs. Counters only rise: a reader notices an event by remembering the last value. */
export interface ScoreState {
  points: number;
  /** Rises with each orb that is collected; `lastOrb` is where the latest one was, in world metres. */
  collected: number;
  readonly lastOrb: Point;
  /** Rises with each round score that deserves a fanfare. */
  fanfares: number;
  /** Rises each time a sprint spends the last point. */
  timesRunOut: number;
}

export function createScoreState(): ScoreState {
  return { points: 0, collected: 0, lastOrb: point(), fanfares: 0, timesRunOut: 0 };
}
