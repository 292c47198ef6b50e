import type { XrManager } from 'playcanvas';

/** The part of the engine's WebGL device that matters here. The engine itself never changes `samples`. */
interface Device {
  readonly gl: WebGL2RenderingContext;
  samples: number;
}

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

/** Keeps one session's layer, foveation and frame rate as they are asked for. A lost context brings a new layer. */
export class XrDisplay {
  private seenLayer: XRWebGLLayer | undefined;
  private ownLayer: XRWebGLLayer | undefined;
  private foveation = -1;
  private frameRate = 0;
  private readonly engineSamples: number;

  constructor(
    private readonly xr: XrManager,
    private readonly device: Device,
    private readonly settings: DisplaySettings,
  ) {
    this.engineSamples = device.samples;
  }

  update(session: XRSession, frameRate: number): void {
    const layer = session.renderState.baseLayer;
    if (layer && layer !== this.seenLayer) this.meetLayer(session, layer);
    if (layer && this.foveation !== this.settings.foveation) {
      this.foveation = this.settings.foveation;
      layer.fixedFoveation = this.foveation;
    }
    if (frameRate === this.frameRate) return;
    this.frameRate = frameRate;
    const offered = this.xr.supportedFrameRates;
    if (offered?.length) this.xr.updateTargetFrameRate(chooseFrameRate(offered, frameRate));
  }

  destroy(): void {
    this.device.samples = this.engineSamples;
  }

  /**
   * The engine draws into its own multisampled target and copies that to the layer, which defeats foveation. The
   * other way is to swap in a layer that multisamples by itself, and draw straight into it.
   */
  private meetLayer(session: XRSession, layer: XRWebGLLayer): void {
    this.seenLayer = layer;
    this.foveation = -1;
    // The engine makes its target afresh for a new framebuffer, with this many samples.
    this.device.samples = layer === this.ownLayer && layer.antialias ? 1 : this.engineSamples;
    if (this.settings.antialiasing === 'engine' || layer === this.ownLayer) return;
    const options = { antialias: true, alpha: false, framebufferScaleFactor: this.settings.resolutionScale };
    this.ownLayer = new XRWebGLLayer(session, this.device.gl, options);
    session.updateRenderState({ baseLayer: this.ownLayer });
  }
}
