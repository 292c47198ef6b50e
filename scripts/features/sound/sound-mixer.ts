import { component } from '../../core/component';
import { needsAny, needsFlag } from '../../core/conditions';
import { MIXER_ATTRIBUTES } from '../../engine/audio/mixer';
import { useMixer } from './sound-component';

/** Sets the levels, the voice caps and how sound fades with distance. Without it the defaults hold. */
export class SoundMixer extends component('soundMixer', MIXER_ATTRIBUTES) {
  static readonly conditions = [
    needsFlag('master ambience effects maxVoices maxPlacedVoices referenceMetres maxMetres rolloff', 'muted', false),
    needsAny('ambience effects maxVoices maxPlacedVoices referenceMetres maxMetres rolloff', 'master'),
    needsAny('referenceMetres maxMetres', 'rolloff'),
  ];

  override initialize(): void {
    const mixer = useMixer(this);
    if (!mixer) return;
    const defaults = mixer.settings;
    mixer.settings = this;
    this.on('state', (enabled: boolean) => {
      mixer.settings = enabled ? this : defaults;
    });
    this.on('destroy', () => {
      mixer.settings = defaults;
    });
  }
}
