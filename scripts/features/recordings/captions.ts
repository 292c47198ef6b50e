import { flag } from '../../core/attributes';
import { type Graphics, perGraphics } from '../../engine/graphics';
import { element, setText } from '../../engine/page/element';
import { attributeEntry, menuOf } from '../menu/sim';
import { CaptionSign } from './render/caption-sign';

const CHOICES = { captions: flag(true, 'Shows what recordings say, in words.') };

/** Shows one caption at a time, on the screen or in the headset. */
export class Captions {
  private readonly line = element('p', { className: 'caption', dir: 'auto', ariaLive: 'polite' });
  private readonly sign: CaptionSign | undefined;
  private readonly chosen = { captions: true };
  private text = '';
  private rank = Infinity;

  constructor(private readonly graphics: Graphics) {
    const { app, stage } = graphics;
    document.body.append(this.line);
    if (app.xr?.supported) this.sign = new CaptionSign(graphics);
    const entry = attributeEntry(this.chosen, CHOICES, 'captions', { label: 'Captions', saveAs: 'sound.captions' });
    menuOf(stage).offer('Sound', [entry], 'last');
    app.on('update', this.update, this);
  }

  /** Call it in each frame. Of the texts that are offered, the one of the lowest rank is shown. */
  offer(text: string, rank: number): void {
    if (!text || rank >= this.rank) return;
    this.text = text;
    this.rank = rank;
  }

  /** The same for what the player must be told, before any caption and even with captions off. */
  announce(text: string): void {
    this.offer(text, -Infinity);
  }

  private update(dt: number): void {
    const { inVr } = this.graphics.stage.view;
    const text = this.chosen.captions || this.rank === -Infinity ? this.text : '';
    setText(this.line, inVr ? '' : text);
    this.sign?.update(inVr ? text : '', dt);
    this.text = '';
    this.rank = Infinity;
  }
}

export const captionsOf = perGraphics((graphics) => new Captions(graphics));
