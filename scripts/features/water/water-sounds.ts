import { answersTo, needsAny } from '../../core/conditions';
import { soundComponent } from '../sound';
import { WATER_SOUND_ATTRIBUTES, WaterScape } from './sound/water-scape';

/** Waves lapping on the nearest shore, and the sound of rivers and waterfalls. */
export class WaterSounds extends soundComponent('waterSounds', WATER_SOUND_ATTRIBUTES, WaterScape) {
  static readonly conditions = [
    answersTo('*', 'chunkStreamer'),
    needsAny('arriveSeconds standSeconds recedeSeconds gapSeconds', 'volume'),
  ];
}
