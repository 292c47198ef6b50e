import type { LaunchOptions } from '../../core/launch-options';
import { LinkValueError } from '../../core/link-values';

const DATE = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:$|t|[\s_,]+)|^(\d{4})(\d\d)(\d\d)(?:$|t)/;
const CLOCK = /^(\d\d?)(?:[:.h]?(\d\d)(?:[:.]?(\d\d)(?:[.,](\d+))?)?|h)?(?:\s*([ap])\.?m\.?)?/;
/** A link turns "+" into a space, so an offset with no sign is an eastern one. */
const ZONE = /^\s*(?:z|utc|gmt)$|^(?:\s*(?:utc|gmt))?(?:\s*([+-])|\s+)(\d\d?)(?::?([0-5]\d))?$/;
const WORDS: Record<string, string> = { noon: '12:00', midday: '12:00', midnight: '0:00' };
const MINUTE_MS = 60_000;

function unreadable(): LinkValueError {
  return new LinkValueError('Write a time such as 18:30, or a date and time such as 2026-06-21T20:00Z.');
}

/** Minutes east of UTC, or nothing for the device's own zone. */
function readZone(text: string): number | undefined {
  if (text === '') return undefined;
  const match = ZONE.exec(text);
  if (!match) throw unreadable();
  const [, sign, hours = 0, minutes = 0] = match;
  if (Number(hours) > 14) throw new LinkValueError('No time zone is more than 14 hours from UTC.');
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Hours, minutes, seconds and milliseconds. */
function readClock([, hour, minute = '0', second = '0', fraction = '0', half]: RegExpExecArray): number[] {
  const [hours, minutes, seconds] = [hour, minute, second].map(Number);
  const lateness = hours * 3600 + minutes * 60 + seconds;
  if (minutes > 59 || seconds > 59 || lateness > 86_400 || (half && hours > 12)) {
    throw new LinkValueError('There is no such time of day.');
  }
  const hours24 = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  return [hours24, minutes, seconds, Math.round(Number(`0.${fraction}`) * 1000)];
}

/** The year, the month from 0, and the day. */
function readDate(match: RegExpExecArray): number[] {
  const [year, month, day] = match.slice(1).filter(Boolean).map(Number);
  if (year < 1600 || year > 2999) throw new LinkValueError('The year must be from 1600 to 2999.');
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) throw new LinkValueError('There is no such date.');
  return [year, month - 1, day];
}

function today(nowMs: number, zoneMinutes: number | undefined): number[] {
  const there = new Date(nowMs + (zoneMinutes ?? -new Date(nowMs).getTimezoneOffset()) * MINUTE_MS);
  return [there.getUTCFullYear(), there.getUTCMonth(), there.getUTCDate()];
}

/** With no date it is today; with no time of day, noon; with no zone, the device's. */
export function readTime(text: string, nowMs: number): Pick<LaunchOptions, 'timeMs' | 'zoneHours'> {
  if (text === 'now') return { timeMs: nowMs, zoneHours: undefined };
  const date = DATE.exec(text);
  const rest =
    text.slice(date?.[0].length ?? 0).replace(/^(noon|midday|midnight)/, (word) => WORDS[word]) || (date ? '12' : '');
  const clock = CLOCK.exec(rest);
  if (!clock) throw unreadable();
  const zone = rest.slice(clock[0].length);
  const zoneMinutes = readZone(zone);
  const [year, month, day] = date ? readDate(date) : today(nowMs, zoneMinutes);
  const time = readClock(clock) as [number, number, number, number];
  if (zoneMinutes === undefined) return { timeMs: new Date(year, month, day, ...time).getTime(), zoneHours: undefined };
  // A bare "Z" names an instant, and says nothing of anyone's clock.
  const zoneHours = /\d/.test(zone) ? zoneMinutes / 60 : undefined;
  return { timeMs: Date.UTC(year, month, day, ...time) - zoneMinutes * MINUTE_MS, zoneHours };
}
