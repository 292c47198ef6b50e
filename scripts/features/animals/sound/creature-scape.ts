import type { Settings } from '../../../core/attributes';
import { Rise } from '../../../core/rise';
import type { Channel } from '../../../engine/audio/mixer';
import { Scape, volume } from '../../sound';
import { bearGrowl } from './bear-growl';
import { hello } from './hello';
import { lionSnarl } from './lion-snarl';

export const CREATURE_SOUND_ATTRIBUTES = {
  bearVolume: volume("the bear's growl"),
  lionVolume: volume("the lion's snarl"),
  ramblerVolume: volume("the rambler's hello"),
};

const CREATURES: Channel = { bus: 'ambience', priority: 5, space: 'woods', carry: 0.5 };
const CALLS = {
  bear: { sound: bearGrowl, level: 'bearVolume' },
  lion: { sound: lionSnarl, level: 'lionVolume' },
  rambler: { sound: hello, level: 'ramblerVolume' },
} as const;
/** By then its head is out from behind the tree. */
const PEEK_SECONDS = 0.4;

/** Gives a voice to whatever peeks out. */
export class CreatureScape extends Scape<Settings<typeof CREATURE_SOUND_ATTRIBUTES>> {
  private readonly peeks = new Rise(this.stage.wildlife.peek.count);

  update(): void {
    const { count, creature, position } = this.stage.wildlife.peek;
    if (!this.peeks.seen(count)) return;
    const { sound, level } = CALLS[creature];
    const cue = { volume: this.settings[level], position, delaySeconds: PEEK_SECONDS, echo: 0.14 };
    this.mixer.play(CREATURES, cue, sound);
  }
}
