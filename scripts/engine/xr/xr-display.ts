import type { XrManager } from 'playcanvas';
import type { DisplayDemand } from './tracking';
import type { XrLayerDevice } from './xr-layer-device';

export interface DisplaySettings {
  readonly antialiasing: 'engine' | 'layer';
  readonly foveation: number;
  readonly resolutionScale: number;
}

/** The fastest of a headset's rates that is no faster than the one wanted, or else its slowest. */
export function chooseFrameRate(offered: readonly number[], wanted: number): number {
  const allowed = offered.filter((rate) => rate <= wanted + 0.5);
  return allowed.length > 0 ? Math.max(...allowed) : Math.min(...offered);
}

/** Keeps a session's foveation, resolution and frame rate as they are asked for. */
export class XrDisplay {
  private fullScale = 1;
  private frameRate = 0;

  constructor(
    private readonly xr: XrManager,
    private readonly device: XrLayerDevice,
    private readonly settings: DisplaySettings,
  ) {}

  /** Call it before each session starts, so that the first layer is the right one. */
  prepare(): void {
    const { antialiasing, foveation, resolutionScale } = this.settings;
    Object.assign(this.device.layerOptions, { antialias: antialiasing === 'layer', scale: resolutionScale, foveation });
    this.fullScale = resolutionScale;
    this.frameRate = 0;
  }

  update(session: XRSession, { frameRate, leastFoveation, resolution }: DisplayDemand): void {
    const { xr } = this;
    const options = this.device.layerOptions;
    const foveation = Math.max(this.settings.foveation, leastFoveation);
    if (foveation !== options.foveation) xr.fixedFoveation = options.foveation = foveation;
    if (this.fullScale * resolution !== options.scale) {
      options.scale = this.fullScale * resolution;
      // Every browser can make a smaller layer, and its foveation stays centred, unlike a smaller viewport's.
      xr.xrBridge?.attachPresentation(session, session.renderState);
    }
    if (frameRate === this.frameRate) return;
    this.frameRate = frameRate;
    const offered = xr.supportedFrameRates;
    if (offered?.length) xr.updateTargetFrameRate(chooseFrameRate(offered, frameRate));
  }
}
