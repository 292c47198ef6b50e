import { length2, smoothstep } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { RecordingSettings } from '../recording-attributes';

/** A player on the very edge does not start and stop it with each sway. */
const SLACK_METRES = 1;
/** A sound at any height that a person reaches is as near as one at their feet. */
const BODY_METRES = 2;

export function metresFrom(feet: Point, place: Point): number {
  const above = Math.max(0, Math.abs(place.y - feet.y) - BODY_METRES);
  return length2(length2(place.x - feet.x, place.z - feet.z), above);
}

/** When a recording starts and stops, and how far it has got. It runs whether or not anything can be heard. */
export class Playhead {
  playing = false;
  /** Since it started. A loop's go on past its end. */
  seconds = 0;
  private armed = true;
  private spent = false;

  constructor(private readonly settings: Pick<RecordingSettings, 'plays' | 'radius' | 'fade'>) {}

  /** From 1 within the radius to 0 where it has faded away. */
  levelAt(metres: number): number {
    const { radius, fade } = this.settings;
    return smoothstep(radius + fade, radius, metres) ** 2;
  }

  /** Starts or stops it, for a player this far away. */
  approach(metres: number): void {
    const { plays, radius, fade } = this.settings;
    if (metres > radius + fade + SLACK_METRES) this.playing = false;
    if (this.playing) return;
    if (metres > radius + SLACK_METRES) this.armed = !this.spent;
    if (plays === 'loop' ? metres > radius + fade : metres > radius || !this.armed) return;
    this.playing = true;
    this.armed = false;
    this.seconds = 0;
  }

  advance(toSeconds: number, lengthSeconds: number): void {
    this.seconds = toSeconds;
    if (this.settings.plays === 'loop' || toSeconds < lengthSeconds) return;
    this.playing = false;
    this.spent = this.settings.plays === 'once';
  }

  /** Forgets that it has played. */
  rewind(): void {
    this.playing = this.spent = false;
    this.armed = true;
  }
}
