import { soundComponent } from '../sound';
import { ORB_SOUND_ATTRIBUTES, OrbScape } from './sound/orb-scape';

/** The chime, the fanfare and the sad tone that follow the score. */
export class OrbSounds extends soundComponent('orbSounds', ORB_SOUND_ATTRIBUTES, OrbScape) {}
