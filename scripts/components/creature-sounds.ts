import { CREATURE_SOUND_ATTRIBUTES, CreatureScape } from '../audio/scapes/creatures';
import { soundComponent } from './sound-component';

/** The bear's growl, the lion's snarl and the rambler's hello. */
export class CreatureSounds extends soundComponent('creatureSounds', CREATURE_SOUND_ATTRIBUTES, CreatureScape) {}
