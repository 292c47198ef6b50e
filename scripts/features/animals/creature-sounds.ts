import { soundComponent } from '../sound';
import { CREATURE_SOUND_ATTRIBUTES, CreatureScape } from './sound/creature-scape';

/** The bear's growl, the lion's snarl and the rambler's hello. */
export class CreatureSounds extends soundComponent('creatureSounds', CREATURE_SOUND_ATTRIBUTES, CreatureScape) {}
