import { soundComponent } from '../sound';
import { WEATHER_SOUND_ATTRIBUTES, WeatherScape } from './sound/weather-scape';

/** The sound of wind, rain, drips and thunder. */
export class WeatherSounds extends soundComponent('weatherSounds', WEATHER_SOUND_ATTRIBUTES, WeatherScape) {}
