import type { LaunchOptions } from '../../core/launch-options';
import {
  LinkValueError,
  readChoice,
  readCoordinate,
  readHeading,
  readPitch,
  readPosition,
  readSceneName,
  readSwitch,
  readWhole,
} from '../../core/link-values';
import { quote, suggest } from '../../core/nearest-name';
import { QUALITY_NAMES } from '../../core/quality';
import { SEASONS } from '../../features/vegetation/sim';
import { WEATHER_KINDS, type WeatherKind } from '../../features/weather/sim';
import { readTime } from './link-time';

export interface Link {
  options: LaunchOptions;
  /** A sentence for each part that was not understood, and so was left out. */
  notices: string[];
}

const WEATHER_WORDS: Record<string, WeatherKind> = {
  sun: 'sunny',
  clear: 'sunny',
  cloud: 'cloudy',
  clouds: 'cloudy',
  overcast: 'cloudy',
  rain: 'rainy',
  storm: 'rainy',
  stormy: 'rainy',
  fog: 'foggy',
  mist: 'foggy',
  misty: 'foggy',
  snow: 'snowy',
};

/** Each parameter's reader gets its value tidied and in lower case. */
const PARAMETERS: Record<string, (text: string, more: { typed: string; nowMs: number }) => LaunchOptions> = {
  scene: (_, { typed }) => ({ scene: readSceneName(typed) }),
  seed: (text) => ({ seed: readWhole(text, -(2 ** 31), 2 ** 32 - 1) }),
  at: (text) => ({ at: readPosition(text) }),
  heading: (text) => ({ headingDegrees: readHeading(text) }),
  pitch: (text) => ({ pitchDegrees: readPitch(text) }),
  time: (text, { nowMs }) => readTime(text, nowMs),
  lat: (text) => ({ latitude: readCoordinate(text, 'ns', 90) }),
  lon: (text) => ({ longitude: readCoordinate(text, 'ew', 180) }),
  weather: (text) => ({ weather: readChoice(text, WEATHER_KINDS, WEATHER_WORDS) }),
  season: (text) => ({ season: readChoice(text, ['auto', ...SEASONS] as const, { fall: 'autumn' }) }),
  quality: (text) => ({ quality: text === 'auto' ? undefined : readChoice(text, QUALITY_NAMES, { med: 'medium' }) }),
  hud: (text) => ({ hud: readSwitch(text) }),
  inspector: (text) => ({ inspector: readSwitch(text) }),
};

const OTHER_NAMES = new Map([
  ['latitude', 'lat'],
  ['longitude', 'lon'],
  ['long', 'lon'],
  ['lng', 'lon'],
]);

/** What sites add to a link as it is shared, and what people add to get past a cache. */
const NOT_OURS = /^(utm_.*|mc_.*|_.*|.*clid|igsh.*|si|ref|ref_src|source|v|t|cb|:~:.*|)$/;
const LONGEST_VALUE = 200;

/** Undoes percent-encoding, twice if need be, and leaves alone what is not valid. */
function decode(text: string): string {
  const once = (encoded: string): string =>
    encoded.replace(/(%[\da-f]{2})+/gi, (run) => {
      try {
        return decodeURIComponent(run);
      } catch {
        return run;
      }
    });
  return once(once(text));
}

/** Takes off what a keyboard, a word processor or the sentence around a link has added. */
function tidy(value: string): string {
  return value
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/^[ "'“‘<([]+|[ "'”’>)\].,;:!?/*。]+$/g, '');
}

function pairsOf(address: string): [name: string, value: string][] {
  const [, query = '', fragment = ''] = /^[^?#]*\??([^#]*)#?(.*)$/s.exec(address.replace(/&#0?38;/g, '&')) ?? [];
  const parts = [query, /=|%3d/i.test(fragment) ? fragment : '']
    // A link that was encoded whole has no "=" left of its own.
    .map((part) => (part.includes('=') ? part : decode(part)))
    .join('&')
    .split(/&(?:amp;|amp%3b)*|[?#]|[;,](?=[a-z]+=)/i);
  return parts.map((part) => {
    const [name, ...value] = decode(part.replaceAll('+', ' ')).split('=');
    return [tidy(name.slice(0, LONGEST_VALUE)).replace(/^[/!]+/, ''), value.join('=')];
  });
}

/** Reads an address as people type and paste it. Of a parameter given twice, the later holds. */
export function readLink(address: string, nowMs: number): Link {
  const link: Link = { options: {}, notices: [] };
  for (const [typedName, value] of pairsOf(address)) {
    const name = OTHER_NAMES.get(typedName.toLowerCase()) ?? typedName.toLowerCase();
    if (NOT_OURS.test(name)) continue;
    const typed = tidy(value.slice(0, LONGEST_VALUE));
    try {
      if (!Object.hasOwn(PARAMETERS, name)) {
        throw new LinkValueError(`There is no such parameter. ${suggest(name, Object.keys(PARAMETERS))}`);
      }
      if (typed === '') throw new LinkValueError('It has no value.');
      if (value.length > LONGEST_VALUE) throw new LinkValueError('It is too long.');
      Object.assign(link.options, PARAMETERS[name](typed.toLowerCase(), { typed, nowMs }));
    } catch (error) {
      if (!(error instanceof LinkValueError)) throw error;
      link.notices.push(
        `Ignored ${quote(value ? `${typedName}=${value.trim()}` : typedName)} in the link. ${error.message}`,
      );
    }
  }
  // Under the reader's own sky, the reader's own clock is the one that fits.
  if (link.options.longitude === undefined && link.options.zoneHours !== undefined) {
    link.options = { ...link.options, zoneHours: undefined };
  }
  return link;
}
