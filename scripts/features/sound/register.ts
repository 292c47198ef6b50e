import { registerState } from '../../core/stage';
import { createSoundState, type SoundState } from '../../engine/audio/sound-state';

declare module '../../core/stage' {
  interface Stage {
    readonly sound: SoundState;
  }
}

registerState(() => ({ sound: createSoundState() }));
