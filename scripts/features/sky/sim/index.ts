export { clockHour, formatHour, hoursAheadOfUtc } from './clock-text';
export { needsNight } from './needs-night';
export { createSkyState, type SkyState } from './sky-state';
export { HOUR_MS, solarDay, YEAR_MS } from './solar-day';
