import { type Attribute, choice, flag, group, quantity, type Settings, span } from '../../core/attributes';
import { WEATHER_KINDS, type WeatherFactors } from './sim/weather-state';

/** What one kind of weather does to the sky, the light, the wind and the air. */
export interface Conditions extends WeatherFactors {
  murkFactor: number;
  whiteout: number;
}

const CLEAR: Conditions = {
  cloudDensity: 0,
  cloudDarkness: 0,
  lightDimming: 0,
  skyDarkening: 0,
  starDimming: 0,
  windFactor: 1,
  waveFactor: 1,
  murkFactor: 0,
  whiteout: 0,
};

function conditions(description: string, values: Conditions): Attribute<Conditions> {
  const fields = {
    cloudDensity: quantity(values.cloudDensity, [0, 1], '', 'How far the clouds have closed towards overcast.'),
    cloudDarkness: quantity(values.cloudDarkness, [0, 1], '', 'How far the clouds have turned storm grey.'),
    lightDimming: quantity(values.lightDimming, [0, 1], '', 'The share of the light that is lost.'),
    skyDarkening: quantity(values.skyDarkening, [0, 1], '', 'How much darker the sky is.'),
    starDimming: quantity(values.starDimming, [0, 1], '', 'How far the stars and the moon are hidden.'),
    windFactor: quantity(values.windFactor, [0, 5], '×', 'Multiplies the wind.'),
    waveFactor: quantity(values.waveFactor, [0, 4], '×', 'Multiplies the height of the waves.'),
    murkFactor: quantity(values.murkFactor, [0, 20], '×', 'Divides visibilityMetres. 0 is clear air.'),
    whiteout: quantity(values.whiteout, [0, 1], '', 'How far the air turns white.'),
  };
  return group(fields, description);
}

const OVERCAST: Conditions = {
  ...CLEAR,
  cloudDensity: 0.8,
  cloudDarkness: 0.65,
  lightDimming: 0.35,
  skyDarkening: 0.35,
  starDimming: 1,
};

export const lightningAttributes = {
  strikeSeconds: span([6, 18], [1, 600], 's', 'The time between strikes in full rain. Lighter rain stretches it.'),
  strikeDistanceMetres: span([200, 900], [50, 5000], 'm', 'How far away lightning strikes.'),
  flashSeconds: quantity(0.2, [0.05, 2], 's', 'How long each stroke of a flash takes to fade.'),
  boltChance: quantity(0.3, [0, 1], '', 'The share of strikes that show a bolt. The rest stay in the cloud.'),
  softenFlashes: flag(false, 'Makes each flash one slow, dim swell, for players who are sensitive to flicker.'),
};

export const weatherAttributes = {
  startWeather: choice('sunny', WEATHER_KINDS, 'The weather at the start.'),
  automatic: flag(true, 'Whether the weather changes by itself.'),
  holdSeconds: span([180, 480], [1, 86400], 's', 'How long a weather lasts once it has come.'),
  transitionSeconds: quantity(120, [1, 3600], 's', 'The time from sunny to cloudy, and again from cloudy to rainy.'),
  requestSeconds: quantity(3, [0.1, 600], 's', 'The same, for a change that the player asks for.'),
  rainChance: quantity(0.5, [0, 1], '', 'How often cloud goes on to rain or snow, and does not clear.'),
  snowChance: quantity(0.12, [0, 1], '', 'How often what falls is snow, in the lowlands too.'),
  snowInSummer: flag(false, 'Whether snow also comes by itself in summer, and in the tropics.'),
  fogChance: quantity(0.15, [0, 1], '', 'How often fine weather ends in fog, and not in cloud.'),
  sunShowerSeconds: quantity(100, [0, 1800], 's', 'How long the sun breaks through the last of the rain.'),
  wettingSeconds: quantity(120, [1, 3600], 's', 'How long full rain takes to soak the ground.'),
  dryingSeconds: quantity(240, [1, 3600], 's', 'How long soaked ground takes to dry.'),
  settlingSeconds: quantity(150, [1, 3600], 's', 'How long full snow takes to cover the lowlands.'),
  meltingSeconds: quantity(200, [1, 3600], 's', 'How long that cover takes to melt. Rain is three times as quick.'),
  visibilityMetres: quantity(250, [10, 5000], 'm', 'Where things have all but vanished, at a murkFactor of 1.'),
  sleetBandMetres: quantity(6, [0.1, 100], 'm', 'The height over which rain turns to snow, about the snowline.'),
  blizzardMurkFactor: quantity(3.125, [0, 20], '×', 'The murkFactor of a storm above the snowline.'),
  sunny: conditions('Fine weather.', CLEAR),
  cloudy: conditions('An overcast sky.', { ...OVERCAST, windFactor: 1.3, waveFactor: 1.15, murkFactor: 1.54 }),
  rainy: conditions('A thunderstorm.', {
    ...OVERCAST,
    cloudDensity: 0.9,
    cloudDarkness: 0.9,
    lightDimming: 0.5,
    skyDarkening: 0.5,
    windFactor: 2.5,
    waveFactor: 1.8,
    murkFactor: 1.67,
  }),
  foggy: conditions('Still, pale fog.', {
    ...OVERCAST,
    cloudDarkness: 0.25,
    lightDimming: 0.3,
    skyDarkening: 0.1,
    windFactor: 0.35,
    waveFactor: 0.4,
    murkFactor: 3.6,
    whiteout: 0.7,
  }),
  snowy: conditions('Snow in the lowlands.', {
    ...OVERCAST,
    cloudDensity: 0.9,
    cloudDarkness: 0.45,
    skyDarkening: 0.25,
    windFactor: 1.1,
    murkFactor: 1.9,
    whiteout: 0.6,
  }),
  ...lightningAttributes,
};

export type WeatherSettings = Settings<typeof weatherAttributes>;
