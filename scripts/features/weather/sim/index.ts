export {
  createWeatherState,
  createWindState,
  WEATHER_KINDS,
  type WeatherKind,
  type WeatherState,
  type WindState,
} from './weather-state';
