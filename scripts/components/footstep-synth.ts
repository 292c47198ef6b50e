import { FOOTSTEP_ATTRIBUTES, Footsteps } from '../audio/scapes/footsteps';
import { soundComponent } from './sound-component';

/** Steps on grass, rock, water and snow; landings, swimming strokes and the ski slide. */
export class FootstepSynth extends soundComponent('footstepSynth', FOOTSTEP_ATTRIBUTES, Footsteps) {}
