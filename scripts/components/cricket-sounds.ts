import { CRICKET_SOUND_ATTRIBUTES, CricketScape } from '../audio/scapes/crickets';
import { soundComponent } from './sound-component';

/** Crickets, from dusk to dawn. */
export class CricketSounds extends soundComponent('cricketSounds', CRICKET_SOUND_ATTRIBUTES, CricketScape) {}
