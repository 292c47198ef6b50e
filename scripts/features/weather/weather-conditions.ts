import { answersTo, needsAny, needsFlag } from '../../core/conditions';
import { WEATHER_KINDS } from './sim/weather-state';

const inEachWeather = (names: string): string =>
  WEATHER_KINDS.flatMap((kind) => names.split(' ').map((name) => `${kind}.${name}`)).join(' ');

export const WEATHER_CONDITIONS = [
  needsFlag('holdSeconds transitionSeconds rainChance snowChance snowInSummer fogChance', 'automatic'),
  needsAny('snowChance snowInSummer', 'rainChance'),
  needsAny('snowInSummer', 'snowChance'),
  needsAny('boltHeightMetres', 'boltChance'),
  answersTo('sleetBandMetres blizzardMurkFactor', 'chunkStreamer'),
  answersTo(inEachWeather('cloudDarkness lightDimming skyDarkening starDimming'), 'skyController'),
  answersTo(inEachWeather('windFactor'), 'windDriver'),
  answersTo(inEachWeather('waveFactor'), 'waterSurface', 'waterSounds'),
];
