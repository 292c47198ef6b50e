import { WebglGraphicsDevice } from 'playcanvas';

/** Framebuffers that multisample by themselves. The engine's constructor asks before a field could be set. */
const antialiased = new WeakSet<WebGLFramebuffer>();

/**
 * The engine asks for a plain layer, draws into a multisampled target of its own and copies that across, which defeats
 * foveation and is stored in every frame. This makes the layer instead, on entering VR and after a lost context, and
 * draws straight into one that is antialiased. `samples` holds for whichever of the two does the multisampling.
 */
export class XrLayerDevice extends WebglGraphicsDevice {
  /** For the next layer. */
  readonly layerOptions = { antialias: true, scale: 1, foveation: 0 };

  override createXrBridgeImpl(bridge: unknown): ReturnType<WebglGraphicsDevice['createXrBridgeImpl']> {
    const impl = super.createXrBridgeImpl(bridge);
    impl.attachPresentation = (session, { depthNear, depthFar }) => {
      const baseLayer = this.createLayer(session);
      Object.assign(impl, { _presentationLayer: baseLayer });
      session.updateRenderState({ baseLayer, depthNear, depthFar });
    };
    return impl;
  }

  override createBackbuffer(framebuffer: WebGLFramebuffer | null): void {
    const { samples } = this;
    if (framebuffer && antialiased.has(framebuffer)) Object.assign(this, { samples: 1 });
    super.createBackbuffer(framebuffer);
    Object.assign(this, { samples });
  }

  private createLayer(session: XRSession): XRWebGLLayer {
    const { antialias, scale, foveation } = this.layerOptions;
    // Shaders leave coverage in alpha, and signs leave a depth that is not the world's. The compositor must use neither.
    const options = { antialias, framebufferScaleFactor: scale, alpha: false, ignoreDepthValues: true };
    const layer = new XRWebGLLayer(session, this.gl, options);
    layer.fixedFoveation = foveation;
    // A browser may decline to antialias, and an emulator's layer is only the canvas. The engine's target then does it.
    if (layer.antialias && layer.framebuffer) antialiased.add(layer.framebuffer);
    return layer;
  }
}
