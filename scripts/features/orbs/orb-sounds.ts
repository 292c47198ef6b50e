import { answersTo, needs, needsAny } from '../../core/conditions';
import { soundComponent } from '../sound';
import { ORB_SOUND_ATTRIBUTES, OrbScape } from './sound/orb-scape';

/** The chime, the fanfare and the sad tone that follow the score. */
export class OrbSounds extends soundComponent('orbSounds', ORB_SOUND_ATTRIBUTES, OrbScape) {
  static readonly conditions = [
    answersTo('*', 'orbs'),
    needsAny('chimePitchHz', 'chimeVolume'),
    needs(
      'sadToneVolume',
      'sprinting to cost points, by "sprintSecondsPerPoint" in "orbs"',
      ({ cast }) => cast.of('orbs')?.sprintSecondsPerPoint !== 0,
    ),
  ];
}
