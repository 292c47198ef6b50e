import { component } from '../../core/component';
import { needs } from '../../core/conditions';
import { whileEnabled } from '../../core/while-enabled';
import { graphicsOf } from '../../engine/graphics';
import { Anchor } from '../props';
import { useMixer } from '../sound';
import { captionsOf } from './captions';
import { Playback } from './playback';
import { recordingAttributes } from './recording-attributes';

/** A recording that plays at a place, with captions. */
export class PlacedSound extends component('placedSound', recordingAttributes) {
  static readonly several = true;
  static readonly movesNothing = true;
  static readonly conditions = [needs('positional volume', 'a "recording"', ({ own }) => own.recording !== '')];

  /** Asked for now, so that even a sound that starts switched off has its shader linked while the scene loads. */
  private readonly captions = captionsOf(graphicsOf(this));
  private playback?: Playback;

  override initialize(): void {
    const anchor = new Anchor(this.entity, this.stage);
    const mixer = useMixer(this);
    whileEnabled(this, () => {
      this.playback = new Playback(this, anchor, this.stage, mixer);
      return this.playback;
    });
  }

  override postUpdate(dt: number): void {
    const { playback } = this;
    if (!playback || !this.stage.loading.finished) return;
    playback.update(dt);
    // A voice that was started by the player matters more than a loop, however near.
    this.captions.offer(playback.caption, playback.metres + (this.plays === 'loop' ? 1e5 : 0));
  }
}
