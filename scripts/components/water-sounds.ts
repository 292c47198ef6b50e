import { WATER_SOUND_ATTRIBUTES, WaterScape } from '../audio/scapes/water';
import { soundComponent } from './sound-component';

/** Waves lapping on the nearest shore. */
export class WaterSounds extends soundComponent('waterSounds', WATER_SOUND_ATTRIBUTES, WaterScape) {}
