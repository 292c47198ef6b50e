import { soundComponent } from '../sound';
import { CRICKET_SOUND_ATTRIBUTES, CricketScape } from './sound/cricket-scape';

/** Crickets, from dusk to dawn. */
export class CricketSounds extends soundComponent('cricketSounds', CRICKET_SOUND_ATTRIBUTES, CricketScape) {}
