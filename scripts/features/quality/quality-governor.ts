import type { WebglGraphicsDevice } from 'playcanvas';
import { quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { QUALITY_NAMES, type QualityName } from '../../core/quality';
import { FrameTimer } from '../../engine/frame-timer';
import { frameOf } from '../../engine/internals/frame-count';
import { FIRST_DEMAND } from '../../engine/xr/tracking';
import { chooseFrameRate } from '../../engine/xr/xr-display';
import type { Choice } from '../menu/sim';
import { menuOf } from '../menu/sim';
import { Adaptation } from './sim/adaptation';
import { qualityForDevice } from './sim/device-quality';
import { HeadsetAdaptation } from './sim/headset-adaptation';
import { qualityAt } from './sim/quality-levels';

const attributes = {
  screenFrameRate: quantity(60, [20, 240], '/s', 'The frame rate to hold on a screen. A headset’s is its own.'),
};

/** Lets the player choose a quality tier, and otherwise lowers the device's own as far as it takes to keep frames on time. */
export class QualityGovernor extends component('qualityGovernor', attributes) {
  static readonly runsAfter = ['savedGame'];

  private chosen: QualityName | 'auto' = 'auto';
  private tier = 0;
  private level = 0;
  private onScreen: Adaptation | null = null;
  private inHeadset: HeadsetAdaptation | null = null;
  private timer: FrameTimer | null = null;
  private timedFrame = -1;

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
    this.once('destroy', () => {
      timing.off();
      this.timeWork(false);
    });
  }

  private choose(name: QualityName | 'auto'): void {
    const { unmaskedRenderer } = this.app.graphicsDevice as WebglGraphicsDevice;
    const tier =
      name === 'auto' ? qualityForDevice(navigator.userAgent, navigator.maxTouchPoints, unmaskedRenderer) : name;
    this.chosen = name;
    this.tier = QUALITY_NAMES.indexOf(tier);
    this.apply(this.tier);
    this.onScreen = name === 'auto' ? new Adaptation(this.tier) : null;
    this.inHeadset = null;
  }

  /** `frameMs` is the true time since the last frame. An update's `dt` is capped. */
  private time(frameMs: number): void {
    const { app } = this;
    const { loading, tracking, score } = this.stage;
    // A frame with no pose is not drawn, so it is on time whatever the world costs.
    const drawn = frameOf(app) !== this.timedFrame;
    this.timedFrame = frameOf(app);
    if (!tracking.active) this.inHeadset = null;
    const watched = tracking.active ? tracking.focused && drawn : !document.hidden;
    const judging = watched && this.enabled && loading.finished && !score.onTour;
    this.timeWork(judging && this.inHeadset?.proving === true);
    if (!judging) return;
    if (tracking.active) this.adaptHeadset(frameMs);
    else this.onScreen?.frame(frameMs, 1000 / this.screenFrameRate);
    const level = (this.inHeadset ?? this.onScreen)?.worldLevel ?? this.tier;
    if (level !== this.level) this.apply(level);
  }

  private adaptHeadset(frameMs: number): void {
    this.inHeadset ??= new HeadsetAdaptation(this.tier, this.fastRate, this.chosen !== 'auto');
    const { inHeadset, timer } = this;
    if (timer) inHeadset.work(Math.max(timer.cpuMs, timer.gpuMs));
    // A headset that does not tell its rate is taken to run at the slowest in use.
    inHeadset.frame(frameMs, 1000 / (this.app.xr?.frameRate ?? FIRST_DEMAND.frameRate));
    this.stage.tracking.demand = inHeadset.demand;
  }

  /** The rate that the tier allows, if the headset offers one above that at which it starts. */
  private get fastRate(): number | null {
    const offered = this.app.xr?.supportedFrameRates ?? [];
    const fast = chooseFrameRate(offered, qualityAt(this.tier).headsetFrameRate);
    return fast > chooseFrameRate(offered, FIRST_DEMAND.frameRate) ? fast : null;
  }

  private timeWork(wanted: boolean): void {
    if (wanted === (this.timer !== null)) return;
    this.timer?.destroy();
    this.timer = wanted ? new FrameTimer(this.app) : null;
  }

  private apply(level: number): void {
    this.level = level;
    // Other shaders would have to be linked, which is a long stall, so only the player's choice of tier changes them.
    this.stage.quality = { ...qualityAt(level), shading: qualityAt(this.tier).shading };
    this.app.graphicsDevice.maxPixelRatio = this.stage.quality.maxPixelRatio;
  }
}
