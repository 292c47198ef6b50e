import { answersTo, needsAny } from '../../core/conditions';
import { soundComponent } from '../sound';
import { BIRD_SOUND_ATTRIBUTES, BirdScape } from './sound/bird-scape';

/** Birdsong by day, and caws from the flocks. */
export class BirdSounds extends soundComponent('birdSounds', BIRD_SOUND_ATTRIBUTES, BirdScape) {
  static readonly conditions = [
    needsAny('songSeconds songPitchHz songMetres', 'songVolume'),
    answersTo('cawVolume cawSeconds', 'crowFlocks'),
    needsAny('cawSeconds', 'cawVolume'),
  ];
}
