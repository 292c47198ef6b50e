import { quantity, type Settings } from '../../../core/attributes';
import { Rise } from '../../../core/rise';
import type { Channel } from '../../../engine/audio/mixer';
import { Scape, volume } from '../../sound';
import { chime } from './chime';
import { fanfare } from './fanfare';
import { sadTone } from './sad-tone';

export const ORB_SOUND_ATTRIBUTES = {
  chimeVolume: volume('the chime of a collected orb'),
  chimePitchHz: quantity(880, [110, 3520], 'Hz', 'The note that the chime starts on.'),
  fanfareVolume: volume('the fanfare for a round score'),
  sadToneVolume: volume('the tone for running out of points'),
};

const ORBS: Channel = { bus: 'effects', priority: 9 };
/** The fanfare follows the chime of the orb that earned it. */
const FANFARE_DELAY_SECONDS = 0.25;

export class OrbScape extends Scape<Settings<typeof ORB_SOUND_ATTRIBUTES>> {
  private readonly collected = new Rise(this.stage.score.collected);
  private readonly fanfares = new Rise(this.stage.score.fanfares);
  private readonly timesRunOut = new Rise(this.stage.score.timesRunOut);

  update(): void {
    const { mixer, settings } = this;
    const { score } = this.stage;
    if (this.collected.seen(score.collected)) {
      mixer.play(ORBS, { volume: settings.chimeVolume, position: score.lastOrb }, chime, settings.chimePitchHz);
    }
    if (this.fanfares.seen(score.fanfares)) {
      mixer.play(ORBS, { volume: settings.fanfareVolume, delaySeconds: FANFARE_DELAY_SECONDS }, fanfare);
    }
    if (this.timesRunOut.seen(score.timesRunOut)) mixer.play(ORBS, { volume: settings.sadToneVolume }, sadTone);
  }
}
