import { type Point, point } from '../../../core/math/vector';

export const PLANET_NAMES = ['Mercury', 'Venus', 'Mars', 'Jupiter', 'Saturn'] as const;

export interface SkyBody {
  /** Geometric: the air's refraction is left out. */
  altitudeDegrees: number;
  /** Clockwise from north. */
  azimuthDegrees: number;
  /** The unit vector towards it. Its `y`, the sine of the altitude, is what day and night are judged by. */
  readonly direction: Point;
}

export interface Planet extends SkyBody {
  magnitude: number;
}

/** Written by SkyController. */
export interface SkyState {
  /** The forest's clock, in milliseconds since 1970. */
  timeMs: number;
  /** How far the player has wound that clock on, or back. */
  scrubbedHours: number;
  /** Clocks show solar time, not the time zone's. */
  readsBySun: boolean;
  /** Hours ahead of UTC, where the link or the scene has put the sky in another time zone than the device's. */
  zoneHours: number | undefined;
  latitude: number;
  longitude: number;
  /** While the sky is that of the player's own location, the place to tell others instead. */
  publicPlace: { readonly latitude: number; readonly longitude: number } | null;
  readonly sun: SkyBody;
  readonly moon: SkyBody;
  /** Towards the one that lights the land. The shaders' `uKeyDirection` follows it in steps, and keeps above the horizon. */
  readonly keyDirection: Point;
  /** The lit share of the moon's disc. */
  moonIlluminated: number;
  /** The true radius of the moon's disc, which changes with its distance. */
  moonRadiusDegrees: number;
  /** In the order of `PLANET_NAMES`. */
  readonly planets: readonly Planet[];
  /** Turns J2000 equatorial axes into the world's: a 3×3 matrix, column by column, as GLSL takes it. */
  readonly starsToWorld: Float32Array;
}

function createSkyBody(): SkyBody {
  return { altitudeDegrees: -90, azimuthDegrees: 0, direction: point(0, -1, 0) };
}

/** With no SkyController it is always the same bright morning. */
export function createSkyState(): SkyState {
  return {
    timeMs: 0,
    scrubbedHours: 0,
    readsBySun: false,
    zoneHours: undefined,
    latitude: -36.85,
    longitude: 174.76,
    publicPlace: null,
    sun: { altitudeDegrees: 45, azimuthDegrees: 90, direction: point(0, Math.SQRT1_2, Math.SQRT1_2) },
    moon: createSkyBody(),
    keyDirection: point(0, Math.SQRT1_2, Math.SQRT1_2),
    moonIlluminated: 0,
    moonRadiusDegrees: 0.26,
    planets: PLANET_NAMES.map(() => ({ ...createSkyBody(), magnitude: 0 })),
    starsToWorld: Float32Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1),
  };
}
