import { BIRD_SOUND_ATTRIBUTES, BirdScape } from '../audio/scapes/birds';
import { soundComponent } from './sound-component';

/** Birdsong by day, and caws from the flocks. */
export class BirdSounds extends soundComponent('birdSounds', BIRD_SOUND_ATTRIBUTES, BirdScape) {}
