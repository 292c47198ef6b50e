import { length2 } from '../../../core/math/scalar';

/** A report is a leap if it is longer than this, and this many times the one before. */
const LEAP_PIXELS = 120;
const LEAP_FACTOR = 8;
/** With no report for this long the mouse has stopped, or frames are so slow that one report may hold a whole flick. */
const PAUSE_SECONDS = 0.09;

/**
 * Adds up a locked mouse's reports. Amid real ones, Chrome sometimes reports the hidden cursor's jump back to the middle
 * of the window. A hand cannot stop as suddenly, so a leap waits for the next report to show which it was.
 */
export class SpikeFilter {
  private readonly last = { x: 0, y: 0 };
  private leap: { x: number; y: number } | null = null;
  private quietSeconds = 0;

  constructor(private readonly move: (x: number, y: number) => void) {}

  report(x: number, y: number): void {
    const length = length2(x, y);
    if (length === 0) return;
    this.quietSeconds = 0;
    const { leap, last } = this;
    if (leap) this.settle(leap.x * x + leap.y * y > 0 && length * LEAP_FACTOR >= length2(leap.x, leap.y));
    const before = length2(last.x, last.y);
    if (before > 0 && length > Math.max(LEAP_PIXELS, LEAP_FACTOR * before)) this.leap = { x, y };
    else this.accept(x, y);
  }

  /** Call it in each frame. */
  wait(dt: number): void {
    this.quietSeconds += dt;
    if (this.quietSeconds < PAUSE_SECONDS) return;
    const { leap, last } = this;
    // The cursor jumps back against the way that it was going.
    if (leap) this.settle(leap.x * last.x + leap.y * last.y > 0);
    last.x = last.y = 0;
  }

  private settle(real: boolean): void {
    if (real && this.leap) this.accept(this.leap.x, this.leap.y);
    this.leap = null;
  }

  private accept(x: number, y: number): void {
    this.last.x = x;
    this.last.y = y;
    this.move(x, y);
  }
}
