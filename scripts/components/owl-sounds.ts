import { OWL_SOUND_ATTRIBUTES, OwlScape } from '../audio/scapes/owls';
import { soundComponent } from './sound-component';

/** Moreporks calling and answering at night. */
export class OwlSounds extends soundComponent('owlSounds', OWL_SOUND_ATTRIBUTES, OwlScape) {}
