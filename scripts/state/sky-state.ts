import { type Point, point } from '../math/vector';

export interface SkyBody {
  altitudeDegrees: number;
  /** Clockwise from north. */
  azimuthDegrees: number;
  /** The unit vector towards it. Its `y`, the sine of the altitude, is what day and night are judged by. */
  readonly direction: Point;
}

/** Written by SkyController. */
export interface SkyState {
  /** The forest's clock, in milliseconds since 1970. */
  timeMs: number;
  latitude: number;
  longitude: number;
  readonly sun: SkyBody;
  readonly moon: SkyBody;
  /** The lit share of the moon's disc. */
  moonIlluminated: number;
}

export function createSkyBody(): SkyBody {
  return { altitudeDegrees: -90, azimuthDegrees: 0, direction: point(0, -1, 0) };
}

/** With no SkyController it is always the same bright morning. */
export function createSkyState(): SkyState {
  return {
    timeMs: 0,
    latitude: -36.85,
    longitude: 174.76,
    sun: { altitudeDegrees: 45, azimuthDegrees: 90, direction: point(0, Math.SQRT1_2, Math.SQRT1_2) },
    moon: createSkyBody(),
    moonIlluminated: 0,
  };
}
