import { WEATHER_SOUND_ATTRIBUTES, WeatherScape } from '../audio/scapes/weather';
import { soundComponent } from './sound-component';

/** The sound of wind, rain, drips and thunder. */
export class WeatherSounds extends soundComponent('weatherSounds', WEATHER_SOUND_ATTRIBUTES, WeatherScape) {}
