import { lerp } from '../../../core/math/scalar';

/**
 * Follows slow, costly values by working them out at even steps of time and blending between the steps. The result
 * depends on the time alone, not on the way the clock came there.
 */
export class Track {
  readonly values: Float64Array;
  private before: ArrayLike<number> = [];
  private after: ArrayLike<number> = [];
  private step = Number.NaN;

  /** `stagger`, a share of a step, keeps tracks from all coming due in one frame. */
  constructor(
    size: number,
    private readonly stepMs: number,
    private readonly stagger: number,
    private readonly sample: (timeMs: number) => ArrayLike<number>,
  ) {
    this.values = new Float64Array(size);
  }

  at(timeMs: number): Float64Array {
    const steps = timeMs / this.stepMs - this.stagger;
    const step = Math.floor(steps);
    if (step !== this.step) this.moveTo(step);
    const { values, before, after } = this;
    for (let i = 0; i < values.length; i++) values[i] = lerp(before[i], after[i], steps - step);
    return values;
  }

  private moveTo(step: number): void {
    const { before, after } = this;
    this.before = step === this.step + 1 ? after : this.sample((step + this.stagger) * this.stepMs);
    this.after = step === this.step - 1 ? before : this.sample((step + 1 + this.stagger) * this.stepMs);
    this.step = step;
  }
}
