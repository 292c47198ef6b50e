export const WEATHER_KINDS = ['sunny', 'cloudy', 'rainy', 'foggy', 'snowy'] as const;
export type WeatherKind = (typeof WEATHER_KINDS)[number];

export interface Lightning {
  /** Rises by one with each strike; the fields below describe the latest. */
  strikes: number;
  distanceMetres: number;
  /** Clockwise from north, as seen from the player. */
  bearingDegrees: number;
  /** How bright the sky's flash is now, from 0 to 1. */
  flash: number;
  /** How bright the bolt is now, from 0 to 1. It stays 0 for a strike inside the cloud. */
  bolt: number;
}

/** What each kind of weather sets, and the weather of the moment blends. */
export interface WeatherFactors {
  cloudDensity: number;
  cloudDarkness: number;
  lightDimming: number;
  skyDarkening: number;
  starDimming: number;
  windFactor: number;
  waveFactor: number;
}

/** Written by WeatherDriver. Shares run from 0 to 1; factors are 1 in fine weather. */
export interface WeatherState extends WeatherFactors {
  /** The weather that holds, or is on its way. */
  kind: WeatherKind;
  /** The inverse of how far the player can see through the weather, per metre. It is 0 in clear air. */
  murk: number;
  /** How far the air has turned white, as in fog or a blizzard. */
  whiteout: number;
  /** How far the foggy weather has come, from 0 to 1: where the player is, and in the valleys. */
  fog: number;
  valleyFog: number;
  /** What falls on the player. Above the snowline, rain comes as snow. */
  rain: number;
  snow: number;
  wetness: number;
  /** Fresh snow lying below the snowline. */
  snowCover: number;
  /** How much sunlit rain hangs in the air, for a rainbow to stand in. */
  sunShower: number;
  readonly lightning: Lightning;
}

export function createWeatherState(): WeatherState {
  return {
    kind: 'sunny',
    cloudDensity: 0,
    cloudDarkness: 0,
    lightDimming: 0,
    skyDarkening: 0,
    starDimming: 0,
    windFactor: 1,
    waveFactor: 1,
    murk: 0,
    whiteout: 0,
    fog: 0,
    valleyFog: 0,
    rain: 0,
    snow: 0,
    wetness: 0,
    snowCover: 0,
    sunShower: 0,
    lightning: { strikes: 0, distanceMetres: 0, bearingDegrees: 0, flash: 0, bolt: 0 },
  };
}

/** Written by WindDriver. */
export interface WindState {
  /** The unit vector that the wind blows along. */
  x: number;
  z: number;
  /** 0 is still air, 1 a fine day's breeze, 2.5 a storm. */
  strength: number;
  /** The gust passing the player, from 0 in a lull to 1: the same one that bends the grass there. */
  gust: number;
}

export function createWindState(): WindState {
  return { x: 1, z: 0, strength: 0, gust: 0 };
}

/** Each drop falls a whole multiple of one shared distance, so that the distance can wrap. This is the least. */
export const SLOWEST_MULTIPLE = 11;
