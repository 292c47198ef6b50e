import { answersTo, needsAny } from '../../core/conditions';
import { soundComponent } from '../sound';
import { OWL_SOUND_ATTRIBUTES, OwlScape } from './sound/owl-scape';

/** Moreporks calling and answering at night. */
export class OwlSounds extends soundComponent('owlSounds', OWL_SOUND_ATTRIBUTES, OwlScape) {
  static readonly conditions = [
    answersTo('*', 'skyController'),
    needsAny('restSeconds calls answerSeconds metres thirdOwlChance', 'volume'),
  ];
}
