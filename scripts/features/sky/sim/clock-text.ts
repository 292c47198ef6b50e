import { wrap } from '../../../core/math/scalar';
import type { SkyState } from './sky-state';
import { DAY_MS, HOUR_MS, solarOffsetMs } from './solar-day';

/** No time zone is farther than this from its own sun. */
const MOST_ZONE_SKEW_HOURS = 3.5;

/** The clock's zone: the device's, unless the sky is that of somewhere else, or a scene has set the hour by the sun. */
export function hoursAheadOfUtc({ timeMs, longitude, readsBySun, zoneHours }: SkyState): number {
  if (readsBySun) return solarOffsetMs(longitude) / HOUR_MS;
  if (zoneHours !== undefined) return zoneHours;
  const deviceHours = -new Date(timeMs).getTimezoneOffset() / 60;
  const skew = wrap(deviceHours - longitude / 15 + 12, 24) - 12;
  return Math.abs(skew) <= MOST_ZONE_SKEW_HOURS ? deviceHours : Math.round(longitude / 15);
}

/** The hour that a clock would show. */
export function clockHour(sky: SkyState): number {
  return wrap(sky.timeMs + hoursAheadOfUtc(sky) * HOUR_MS, DAY_MS) / HOUR_MS;
}

export function formatHour(hour: number): string {
  // The margin keeps rounding from showing 17:59 for 18:00.
  const minutes = Math.floor(hour * 60 + 1e-4) % 1440;
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}
