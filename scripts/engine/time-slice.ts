import type { AppBase } from 'playcanvas';
import { frameOf } from './internals/frame-count';

/** Work that can wait a few frames is spread over a round of this many, so that no frame has much of it. */
export const ROUND_FRAMES = 8;

/** A feature's share of each round. Heavy work takes a frame of its own. */
export class TimeSlice {
  constructor(
    private readonly firstFrame: number,
    /** It divides the round. */
    readonly framesBetween = ROUND_FRAMES,
  ) {}

  isDue(app: AppBase): boolean {
    return frameOf(app) % this.framesBetween === this.firstFrame;
  }
}

/** For light work that cannot wait a whole round. Any feature may share it. */
export const UPKEEP = new TimeSlice(2, ROUND_FRAMES / 2);
