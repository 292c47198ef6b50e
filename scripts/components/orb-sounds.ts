import { ORB_SOUND_ATTRIBUTES, OrbScape } from '../audio/scapes/orbs';
import { soundComponent } from './sound-component';

/** The chime, the fanfare and the sad tone that follow the score. */
export class OrbSounds extends soundComponent('orbSounds', ORB_SOUND_ATTRIBUTES, OrbScape) {}
