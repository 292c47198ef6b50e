import { soundComponent } from '../sound';
import { REGION_SOUND_ATTRIBUTES, RegionScape } from './sound/region-scape';

/** The frogs, insects and wind in the trees that the regions round the player ask for. */
export class RegionSounds extends soundComponent('regionSounds', REGION_SOUND_ATTRIBUTES, RegionScape) {}
