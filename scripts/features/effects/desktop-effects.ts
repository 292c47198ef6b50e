import type { CameraComponent } from 'playcanvas';
import { component } from '../../core/component';
import { graphicsOf } from '../../engine/graphics';
import { showNotice } from '../../engine/page/notices';
import { explainFailedLoad } from '../../engine/page/site-files';
import type { Switch } from '../menu/sim';
import { menuOf } from '../menu/sim';
import { EFFECT_CONDITIONS } from './effect-conditions';
import type { Effects } from './render/effects';
import {
  createEffectSwitches,
  EFFECT_LABELS,
  EFFECT_NAMES,
  type EffectName,
  effectAttributes,
  isEffectOn,
} from './sim/effect-choices';

/** Adds what a desktop can afford and a headset cannot. Its code is fetched when the first effect is turned on. */
export class DesktopEffects extends component('desktopEffects', effectAttributes) {
  static readonly standIns = EFFECT_NAMES.map((name) => ({ saveAs: `effects.${name}`, attributes: [name] }));
  static readonly conditions = EFFECT_CONDITIONS;

  /** What is on in this frame. */
  readonly switches = createEffectSwitches();
  private camera!: CameraComponent;
  private effects: Effects | null = null;
  private download: 'unasked' | 'under way' | 'over' = 'unasked';
  private destroyed = false;

  override initialize(): void {
    this.camera = this.entity.findComponent('camera') as CameraComponent;
    if (!this.camera) throw new Error(`desktopEffects on "${this.entity.name}" needs a camera, on it or on a child.`);
    const entries = EFFECT_NAMES.map((name) => this.menuEntry(name));
    this.own(menuOf(this.stage).offer('Graphics', entries));
    this.own(this.stage.loading.track(0.1, () => (this.download === 'under way' ? 0 : 1)));
    this.on('disable', this.stop, this);
    this.once('destroy', () => {
      this.destroyed = true;
      this.stop();
    });
  }

  override follows(): boolean {
    return true;
  }

  override update(dt: number): void {
    const { switches } = this;
    let any = false;
    for (let index = 0; index < EFFECT_NAMES.length; index++) {
      const name = EFFECT_NAMES[index];
      switches[name] = this.isOn(name);
      any ||= switches[name];
    }
    graphicsOf(this).wantsFineClouds = switches.volumetricClouds;
    if (any && this.download === 'unasked') void this.fetchEffects();
    this.effects?.update(switches, this, dt);
  }

  private isOn(name: EffectName): boolean {
    return isEffectOn(name, this, this.stage.quality.name, this.stage.tracking.active);
  }

  private menuEntry(name: EffectName): Switch {
    return {
      kind: 'switch',
      label: EFFECT_LABELS[name],
      description: effectAttributes[name].description,
      saveAs: `effects.${name}`,
      shown: () => !this.stage.tracking.active,
      get: () => this.isOn(name),
      set: (on) => {
        this[name] = on ? 'on' : 'off';
      },
    };
  }

  private async fetchEffects(): Promise<void> {
    this.download = 'under way';
    const code = await import('./render/effects').catch(() => null);
    this.download = 'over';
    if (this.destroyed) return;
    if (code) this.effects = new code.Effects(graphicsOf(this), this.camera);
    else showNotice(`The desktop effects could not be downloaded. ${await explainFailedLoad('effects.js')}`);
  }

  private stop(): void {
    graphicsOf(this).wantsFineClouds = false;
    this.effects?.stop();
  }
}
