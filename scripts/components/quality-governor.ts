import { Adaptation } from '../game/adaptation';
import type { Choice } from '../game/menu-entries';
import { menuOf } from '../game/menu-model';
import { qualityAt } from '../game/quality-levels';
import { quantity } from '../scene/attributes';
import { qualityForDevice } from '../state/device-quality';
import { QUALITY_NAMES, type QualityName } from '../state/quality';
import { component } from './component';

const attributes = {
  screenFrameRate: quantity(60, [20, 240], '/s', 'The frame rate to hold on a screen. A headset’s is its own.'),
};

/** Lets the player choose a quality tier, and otherwise lowers the device's own as far as it takes to keep frames on time. */
export class QualityGovernor extends component('qualityGovernor', attributes) {
  private chosen: QualityName | 'auto' = 'auto';
  private adaptation: Adaptation | null = null;
  private level = 0;

  override initialize(): void {
    const { launch } = this.stage;
    this.choose(launch.quality ?? 'auto');
    const entry: Choice = {
      kind: 'choice',
      label: 'Quality',
      description: 'Auto starts from what suits this device, and eases off if frames come late.',
      options: ['auto', ...QUALITY_NAMES],
      saveAs: 'quality',
      setByLink: launch.quality !== undefined,
      get: () => this.chosen,
      set: (name) => this.choose(name as QualityName | 'auto'),
    };
    this.own(menuOf(this.stage).offer('Graphics', [entry]));
    const timing = this.app.on('frameupdate', this.time, this);
    this.once('destroy', () => timing.off());
  }

  private choose(name: QualityName | 'auto'): void {
    const tier = name === 'auto' ? qualityForDevice(navigator.userAgent, navigator.maxTouchPoints) : name;
    this.chosen = name;
    this.apply(QUALITY_NAMES.indexOf(tier));
    this.adaptation = name === 'auto' ? new Adaptation(this.level) : null;
  }

  /** `frameMs` is the true time since the last frame. An update's `dt` is capped. */
  private time(frameMs: number): void {
    const { adaptation } = this;
    const { loading, tracking, score } = this.stage;
    const watched = tracking.active ? tracking.focused : !document.hidden;
    if (!adaptation || !this.enabled || !loading.finished || !watched || score.onTour) return;
    // A headset that does not tell its rate is taken to run at the slowest in use.
    adaptation.frame(frameMs, 1000 / (tracking.active ? (this.app.xr?.frameRate ?? 72) : this.screenFrameRate));
    if (adaptation.level !== this.level) this.apply(adaptation.level);
  }

  private apply(level: number): void {
    this.level = level;
    this.stage.quality = qualityAt(level);
    this.app.graphicsDevice.maxPixelRatio = this.stage.quality.maxPixelRatio;
  }
}
