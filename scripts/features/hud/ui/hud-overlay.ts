import { element, setText } from '../../../engine/page/element';
import type { HudText } from '../sim/hud-text';
import type { Minimap } from './minimap';

/** The HUD on a screen. Its look is in hud.css. */
export class HudOverlay {
  private readonly score = element('p', { className: 'hud-score', title: 'Orbs' });
  private readonly time = element('span', { className: 'hud-time' });
  private readonly wound = element('span');
  private readonly weather = element('span', { className: 'hud-weather' });
  private readonly readout = element('pre', { className: 'hud-readout' });
  private readonly root = element('section', { className: 'hud', ariaLabel: 'Orbs, time and weather' });

  constructor(readonly map: Minimap) {
    const sky = element('p', { className: 'hud-sky' }, this.weather, this.wound, this.time);
    this.root.append(this.score, sky, map.root, this.readout);
    document.body.append(this.root);
  }

  write(text: HudText, readout: string, withMap: boolean, night: boolean): void {
    setText(this.score, text.score);
    setText(this.time, text.time);
    setText(this.wound, text.wound);
    setText(this.weather, text.weather);
    setText(this.readout, readout);
    this.map.root.toggleAttribute('hidden', !withMap);
    this.root.classList.toggle('night', night);
  }

  show(shown: boolean): void {
    this.root.toggleAttribute('hidden', !shown);
  }

  destroy(): void {
    this.root.remove();
  }
}
