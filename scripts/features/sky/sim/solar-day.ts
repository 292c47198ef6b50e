import { clamp, RADIANS_PER_DEGREE, TAU, wrap } from '../../../core/math/scalar';
import type { Coordinates } from './place';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;
export const YEAR_MS = 365.2422 * DAY_MS;
const JUNE_SOLSTICE_MS = Date.UTC(2000, 5, 21, 2);
const AXIAL_TILT = 23.44 * RADIANS_PER_DEGREE;

/** How far local mean solar time runs ahead of UTC. */
export function solarOffsetMs(longitude: number): number {
  return (longitude / 360) * DAY_MS;
}

/** Local mean solar time: at 12 the sun is about at its highest. */
export function solarHour(timeMs: number, longitude: number): number {
  return wrap(timeMs + solarOffsetMs(longitude), DAY_MS) / HOUR_MS;
}

/** Counts the days, each from one solar midnight to the next. */
export function solarDay(timeMs: number, longitude: number): number {
  return Math.floor((timeMs + solarOffsetMs(longitude)) / DAY_MS);
}

/** Roughly the share of this day for which the sun is up. It stops short of 0 and 1, or polar time would stand still. */
function naturalDaylight(timeMs: number, latitude: number): number {
  const declination = AXIAL_TILT * Math.cos((TAU * (timeMs - JUNE_SOLSTICE_MS)) / YEAR_MS);
  const sunsetCosine = -Math.tan(latitude * RADIANS_PER_DEGREE) * Math.tan(declination);
  return clamp(Math.acos(clamp(sunsetCosine, -1, 1)) / Math.PI, 0.1, 0.9);
}

/** Maps days counted from noon, so that the share `from` around each noon fills the share `to`. */
function stretch(days: number, from: number, to: number): number {
  const noon = Math.round(days);
  const away = 2 * Math.abs(days - noon);
  const stretched = away < from ? (away * to) / from : 1 - ((1 - away) * (1 - to)) / (1 - from);
  return noon + (Math.sign(days - noon) * stretched) / 2;
}

/** The time after `elapsedMs` on a clock that spends `daylightShare` of each day between sunrise and sunset. */
export function advanceSkewed(timeMs: number, elapsedMs: number, daylightShare: number, place: Coordinates): number {
  const natural = naturalDaylight(timeMs, place.latitude);
  const fromNoon = solarHour(timeMs, place.longitude) / 24 - 0.5;
  const even = stretch(fromNoon, natural, daylightShare) + elapsedMs / DAY_MS;
  return timeMs + (stretch(even, daylightShare, natural) - fromNoon) * DAY_MS;
}
