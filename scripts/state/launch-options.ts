import type { QualityName } from './quality';
import type { WeatherKind } from './weather-state';

/** What the link asked for. Each of these wins over the scene file. */
export interface LaunchOptions {
  scene?: string;
  /** With none in the link, SavedGame fills in the seed that "New world" chose. */
  seed?: number;
  at?: { x: number; z: number };
  headingDegrees?: number;
  pitchDegrees?: number;
  /** Where the clock starts, in milliseconds since 1970. */
  timeMs?: number;
  latitude?: number;
  longitude?: number;
  weather?: WeatherKind;
  quality?: QualityName;
  hud?: boolean;
  inspector?: boolean;
}
