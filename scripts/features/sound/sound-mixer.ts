import { component } from '../../core/component';
import { MIXER_ATTRIBUTES } from '../../engine/audio/mixer';
import { useMixer } from './sound-component';

/** Sets the levels, the voice caps and how sound fades with distance. Without it the defaults hold. */
export class SoundMixer extends component('soundMixer', MIXER_ATTRIBUTES) {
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
