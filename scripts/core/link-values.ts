import { suggest } from './nearest-name';

/** Thrown by the readers of a link's values. Its message says what would have been understood. */
export class LinkValueError extends Error {}

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const COMPASS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];
export const WORLD_REACH_METRES = 1e8;

function within(value: number, low: number, high: number): number {
  if (value >= low && value <= high) return value;
  throw new LinkValueError(`It must be from ${low} to ${high}.`);
}

export function readWhole(text: string, low: number, high: number): number {
  if (!/^[+-]?\d+(\.0+)?$/.test(text)) throw new LinkValueError('It must be a whole number, such as 7.');
  return within(Number(text), low, high);
}

/** Decimal degrees, with a point or a comma, or degrees, minutes and seconds. */
function readDegrees(text: string, example: string): number {
  const decimal = text.replace(/\s*(°|deg(rees?)?)$/, '').replace(/^([+-]?\d+),(\d+)$/, '$1.$2');
  if (new RegExp(`^${NUMBER}$`).test(decimal) && Number.isFinite(Number(decimal))) return Number(decimal);
  const [, sign, degrees, minutes, seconds = 0] =
    /^([+-]?)(\d{1,3})\s*°\s*([0-5]?\d(?:\.\d+)?)\s*['′’]?\s*(?:([0-5]?\d(?:\.\d+)?)\s*(?:["”]|['′]{2})?)?$/.exec(
      text,
    ) ?? [];
  if (!degrees) throw new LinkValueError(`It must be a number of degrees, such as ${example}.`);
  return (sign === '-' ? -1 : 1) * (Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600);
}

export function readPitch(text: string): number {
  return within(readDegrees(text, '10'), -90, 90);
}

export function readHeading(text: string): number {
  const point = COMPASS.indexOf(text.replace(/(n)orth|(s)outh|(e)ast|(w)est|[- ]/g, '$1$2$3$4'));
  return point >= 0 ? point * 45 : readDegrees(text, '90');
}

/** A latitude or longitude. `sides` are the letters of its positive and negative halves: "ns". */
export function readCoordinate(text: string, sides: string, limit: number): number {
  const signed = text.replace(/\s*deg(rees?)?/, '°').replace(/(n)orth|(s)outh|(e)ast|(w)est/, '$1$2$3$4');
  const [, before, number, after] = new RegExp(`^([${sides}]?) ?(.*?) ?([${sides}]?)$`, 's').exec(signed) ?? [];
  const side = before || after;
  const degrees = readDegrees(number, '51.5');
  if (degrees < 0 && side === sides[0]) throw new LinkValueError('Its sign and its letter disagree.');
  return within(side === sides[1] ? -Math.abs(degrees) : degrees, -limit, limit);
}

export function readPosition(text: string): { x: number; z: number } {
  // Where a semicolon parts the two, a comma is a decimal point.
  const pair = text.includes(';') ? text.replaceAll(',', '.') : text;
  const [, x, z] = new RegExp(`^(${NUMBER})\\s*m?\\s*[,; ]\\s*(${NUMBER})\\s*m?$`).exec(pair) ?? [];
  if (!x) throw new LinkValueError('It must be two numbers of metres, north and east, such as 120,-40.');
  const [north, east] = [x, z].map((part) => within(Number(part), -WORLD_REACH_METRES, WORLD_REACH_METRES));
  return { x: north, z: east };
}

export function readChoice<Option extends string>(
  text: string,
  options: readonly Option[],
  otherWords: Readonly<Record<string, Option>> = {},
): Option {
  const option = options.find((one) => one === text) ?? (Object.hasOwn(otherWords, text) && otherWords[text]);
  if (!option) throw new LinkValueError(suggest(text, options));
  return option;
}

export function readSwitch(text: string): boolean {
  if (/^(0|off|no|false|none|hide|hidden)$/.test(text)) return false;
  if (/^(1|on|yes|true|show)$/.test(text)) return true;
  throw new LinkValueError('It must be 0 or 1.');
}

export function readSceneName(text: string): string {
  const name = text.replace(/^(\.?\/)?scenes\//i, '').replace(/\.json$/i, '');
  if (/^[^/\\:.][^/\\:]*$/.test(name)) return name;
  throw new LinkValueError(`It must be the name of a scene on this site, such as forest.`);
}
