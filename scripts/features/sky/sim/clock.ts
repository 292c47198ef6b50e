import { checked, quantity, type Settings, text } from '../../../core/attributes';
import { clamp } from '../../../core/math/scalar';
import type { Coordinates } from './place';
import { advanceSkewed, HOUR_MS, solarHour, solarOffsetMs } from './solar-day';

const SCRUB_LIMIT_HOURS = 12;

const attributes = {
  fixedHour: quantity(-1, [-1, 24], 'h', 'Stops the clock at this solar hour; 12 is midday. At -1 the clock runs.'),
  startHour: quantity(-1, [-1, 24], 'h', 'Starts the clock at this solar hour. At -1 it starts at the real time.'),
  date: text('', 'The date that the clock is set to, as "2026-06-21". Left empty, it is today.'),
  dayMinutes: quantity(1440, [0.1, 14400], 'min', 'How long a day and a night take. 1440 is real time.'),
  daylightShare: quantity(0, [0, 0.95], '', 'The share of that time spent with the sun up. 0 leaves it to the season.'),
  scrubHoursPerSecond: quantity(3, [0.1, 24], 'h/s', 'How fast the player winds the clock on or back.'),
};

export const clockAttributes = checked(
  attributes,
  ({ date }) =>
    date !== '' &&
    midnightUtcMs(date) === undefined && { path: 'date', cause: 'must be a real date, written like "2026-06-21"' },
);

function midnightUtcMs(date: string): number | undefined {
  const timeMs = Date.parse(`${date}T00:00:00Z`);
  // Date.parse takes 30 February for a day in March, so the date must also read back the same.
  return !Number.isNaN(timeMs) && new Date(timeMs).toISOString().slice(0, 10) === date ? timeMs : undefined;
}

/** The forest's time. It moves by the real clock's steps, not by frames, so it catches up after the device sleeps. */
export class Clock {
  paused: boolean;
  scrubbedHours = 0;
  /** The scene set the hour, which it gives by the sun, so that is the hour to show. */
  readsBySun = false;
  private runningMs = 0;
  private lastNowMs = Number.NaN;
  private readonly dateMs: number | undefined;

  /** `startMs`, from the link, wins over the scene's hour and date. */
  constructor(
    private readonly settings: Settings<typeof clockAttributes>,
    private readonly place: Coordinates,
    private readonly startMs?: number,
  ) {
    this.paused = settings.fixedHour >= 0;
    this.dateMs = midnightUtcMs(settings.date);
  }

  get timeMs(): number {
    return this.runningMs + this.scrubbedHours * HOUR_MS;
  }

  /** Local mean solar time. */
  get hour(): number {
    return solarHour(this.timeMs, this.place.longitude);
  }

  /** `scrub` runs from −1 to 1. */
  update(nowMs: number, dt: number, scrub: number): void {
    if (Number.isNaN(this.lastNowMs)) this.start(nowMs);
    else if (!this.paused) this.run(nowMs - this.lastNowMs);
    this.lastNowMs = nowMs;
    const wound = this.scrubbedHours + scrub * this.settings.scrubHoursPerSecond * dt;
    this.scrubbedHours = clamp(wound, -SCRUB_LIMIT_HOURS, SCRUB_LIMIT_HOURS);
  }

  /** Goes to a solar hour of the day that is showing. */
  setHour(hour: number): void {
    this.runningMs = this.timeMs + (hour - this.hour) * HOUR_MS;
    this.scrubbedHours = 0;
  }

  /** Goes back to the real time, and runs on from there. */
  returnToNow(): void {
    this.runningMs = this.lastNowMs;
    this.scrubbedHours = 0;
    this.paused = false;
    this.readsBySun = false;
  }

  private start(nowMs: number): void {
    this.runningMs = this.startMs ?? nowMs;
    if (this.startMs !== undefined) return;
    const { fixedHour, startHour } = this.settings;
    if (this.dateMs !== undefined) {
      this.runningMs = this.dateMs - solarOffsetMs(this.place.longitude) + this.hour * HOUR_MS;
    }
    const hour = fixedHour >= 0 ? fixedHour : startHour;
    this.readsBySun = hour >= 0;
    if (this.readsBySun) this.setHour(hour);
  }

  private run(realMs: number): void {
    const { dayMinutes, daylightShare } = this.settings;
    const elapsedMs = realMs * (1440 / dayMinutes);
    if (daylightShare > 0) {
      const offsetMs = this.scrubbedHours * HOUR_MS;
      this.runningMs = advanceSkewed(this.timeMs, elapsedMs, daylightShare, this.place) - offsetMs;
    } else {
      this.runningMs += elapsedMs;
    }
  }
}
