import type { Choices } from '../../menu/sim';
import type { Clock } from './clock';
import { clockHour } from './clock-text';
import type { SkyState } from './sky-state';

/** The hour as the player sets it. While the clock is paused, it is remembered for the next visit. */
export class HeldHour {
  constructor(
    readonly clock: Clock,
    private readonly sky: SkyState,
    private readonly choices: Choices,
    private readonly saveAs: string,
  ) {}

  /** What the HUD's clock reads. */
  get hour(): number {
    return clockHour({ ...this.sky, timeMs: this.clock.timeMs });
  }

  goTo(hour: number): void {
    // The first move may cross the start or the end of summer time.
    for (let move = 0; move < 2; move++) {
      const ahead = hour - this.hour;
      if (move === 0 || Math.abs(ahead) < 12) this.clock.setHour(this.clock.hour + ahead);
    }
  }

  /** Call after the player has changed the clock. */
  keep(): void {
    if (this.clock.paused) this.choices.remember(this.saveAs, Number(this.hour.toFixed(4)) % 24);
    else this.choices.forget(this.saveAs);
  }

  restore(): void {
    const hour = this.choices.remembered.get(this.saveAs);
    if (this.choices.locks.clock || typeof hour !== 'number' || hour < 0 || hour >= 24) return;
    this.clock.paused = true;
    this.goTo(hour);
  }
}
