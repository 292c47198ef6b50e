import type { CameraComponent } from 'playcanvas';
import type { Graphics } from '../../../engine/graphics';
import { canDrawLight } from '../../../engine/internals/linear-frame';
import { showNotice } from '../../../engine/page/notices';
import { type EffectSettings, type EffectSwitches, effectShare } from '../sim/effect-choices';
import { ScreenEffects } from './screen-effects';
import { SkyProbe } from './sky-probe';

const UNSUPPORTED = 'This graphics card cannot draw in high dynamic range, so the full-screen effects stay off.';

/** The entrance to the code that is fetched on demand. Each part exists, and holds memory, only while it is wanted. */
export class Effects {
  private screen: ScreenEffects | null = null;
  private probe: SkyProbe | null = null;
  private readonly supported: boolean;
  private explained = false;

  constructor(
    private readonly graphics: Graphics,
    private readonly camera: CameraComponent,
  ) {
    this.supported = canDrawLight(graphics.device);
  }

  update(on: EffectSwitches, settings: EffectSettings, dt: number): void {
    const fullScreen = on.bloom || on.taa || on.ambientOcclusion || on.sunShafts || on.autoExposure;
    if (fullScreen && this.supported) {
      this.screen ??= new ScreenEffects(this.graphics, this.camera);
      this.screen.update(on, settings, dt);
    } else {
      this.stopScreen();
      if (fullScreen && !this.explained) showNotice(UNSUPPORTED);
      this.explained ||= fullScreen;
    }

    if (on.skyLighting) {
      this.probe ??= new SkyProbe(this.graphics);
      const share = effectShare('skyLighting', settings, this.graphics.stage.quality);
      this.probe.update(settings.skyLightingStrength * share, dt);
    } else {
      this.stopProbe();
    }
  }

  /** Frees everything. A later `update` starts it again. */
  stop(): void {
    this.stopScreen();
    this.stopProbe();
  }

  private stopScreen(): void {
    this.screen?.destroy();
    this.screen = null;
  }

  private stopProbe(): void {
    this.probe?.destroy();
    this.probe = null;
  }
}
