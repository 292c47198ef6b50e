import { answersTo, needsAny } from '../../core/conditions';
import { soundComponent } from '../sound';
import { FOOTSTEP_ATTRIBUTES, Footsteps } from './sound/footstep-scape';

/** Steps on grass, rock, water and snow; landings, swimming strokes and the ski slide. */
export class FootstepSynth extends soundComponent('footstepSynth', FOOTSTEP_ATTRIBUTES, Footsteps) {
  static readonly conditions = [
    answersTo('*', 'playerController'),
    answersTo('swimVolume skiVolume skiSpeeds', 'chunkStreamer'),
    needsAny('grassPitch rockPitch toeSeconds sprintBoost', 'volume'),
    needsAny('skiSpeeds', 'skiVolume'),
  ];
}
