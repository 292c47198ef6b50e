import { soundComponent } from '../sound';
import { FOOTSTEP_ATTRIBUTES, Footsteps } from './sound/footstep-scape';

/** Steps on grass, rock, water and snow; landings, swimming strokes and the ski slide. */
export class FootstepSynth extends soundComponent('footstepSynth', FOOTSTEP_ATTRIBUTES, Footsteps) {}
