import type { QualityName } from './quality';

/** What the link asked for. Each of these wins over the scene file. Features add their own. */
export interface LaunchOptions {
  readonly scene?: string;
  readonly seed?: number;
  readonly at?: { readonly x: number; readonly z: number };
  readonly headingDegrees?: number;
  readonly pitchDegrees?: number;
  /** Where the clock starts, in milliseconds since 1970. */
  readonly timeMs?: number;
  /** The offset from UTC that the time was written with. Only a link that has a longitude too gives it. */
  readonly zoneHours?: number;
  readonly latitude?: number;
  readonly longitude?: number;
  readonly quality?: QualityName;
  readonly hud?: boolean;
  readonly inspector?: boolean;
}
