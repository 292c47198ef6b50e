import { answersTo, needsAny, needsTrees } from '../../core/conditions';
import { soundComponent } from '../sound';
import { WEATHER_SOUND_ATTRIBUTES, WeatherScape } from './sound/weather-scape';

/** The sound of wind, rain, drips and thunder. */
export class WeatherSounds extends soundComponent('weatherSounds', WEATHER_SOUND_ATTRIBUTES, WeatherScape) {
  static readonly conditions = [
    answersTo('windVolume windPitchHz windNearWater windInRain', 'windDriver'),
    answersTo('windNearWater', 'waterSounds'),
    answersTo(
      'windInRain rainVolume rainUnderTrees dripVolume dripSeconds dripMetres thunderVolume thunderReverb speedOfSound',
      'weatherDriver',
    ),
    needsTrees('rainUnderTrees'),
    needsAny('windPitchHz windNearWater windInRain', 'windVolume'),
    needsAny('rainUnderTrees', 'rainVolume'),
    needsAny('dripSeconds dripMetres', 'dripVolume'),
    needsAny('thunderReverb speedOfSound', 'thunderVolume'),
  ];
}
