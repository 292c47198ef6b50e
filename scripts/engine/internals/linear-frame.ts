import {
  type AppBase,
  type CameraComponent,
  CameraFrame,
  CameraFrameEffect,
  type CameraFrameOptions,
  COMPOSESLOT_LDR,
  type FramePass,
  FramePassCameraFrame,
  type GraphicsDevice,
  Mat4,
  PIXELFORMAT_RGBA16F,
  RenderPassForward,
  type RenderTarget,
} from 'playcanvas';
import { shaderSource } from '../material';
import { InverseToneMapPass } from './inverse-tone-map-pass';

export function canDrawLight(device: GraphicsDevice): boolean {
  return device.getRenderableHdrFormat([PIXELFORMAT_RGBA16F], true) !== undefined;
}

/** The engine's passes, with an InverseToneMapPass as the source of depth in place of a second drawing of the scene. */
class LinearPasses extends FramePassCameraFrame {
  override sanitizeOptions(options: CameraFrameOptions): CameraFrameOptions {
    return { ...super.sanitizeOptions(options), prepassEnabled: false, sceneTextureDepth: false };
  }

  override createRenderTarget(name: string): RenderTarget {
    return super.createRenderTarget(name, false, false, 1, null);
  }

  override setupScenePrepass(): void {
    this.prePass = new InverseToneMapPass(this.device, this.cameraComponent);
    // biome-ignore lint/complexity/useLiteralKeys: the engine declares its scene target private.
    this.prePass.init(this['rt'], this.sceneOptions);
  }

  /** The camera keeps its own gamma and tone mapping, so the scene needs no second set of shaders. */
  override setupScenePass(): { lastAddedIndex: number; clearRenderTarget: boolean } {
    const pass = new RenderPassForward(this.device, this.app.scene, this.cameraComponent);
    pass.init(this.prePass.drawn, this.sceneOptions);
    pass.depthStencilOps.resolveDepth = this.options.depthRequired || this.options.prepassDepthRequired;
    this.scenePass = pass;
    const lastAddedIndex = this.addCameraLayers(pass, 0, true, this.options.lastSceneLayerId);
    return { lastAddedIndex, clearRenderTarget: false };
  }

  override collectPasses(): FramePass[] {
    const passes = super.collectPasses().filter((pass) => pass !== this.prePass);
    passes.splice(passes.indexOf(this.scenePass) + 1, 0, this.prePass);
    return passes;
  }
}

/**
 * A CameraFrame for shaders that write what the screen shows. The scene is drawn and blended just as it is without
 * effects, turned back into linear light for them, and put through the same curve again at the end.
 */
export class LinearFrame extends CameraFrame {
  private readonly display: CameraFrameEffect;

  constructor(app: AppBase, camera: CameraComponent) {
    super(app, camera);
    this.rendering.renderFormats = [PIXELFORMAT_RGBA16F];
    this.display = new CameraFrameEffect(app.graphicsDevice, 'display', {
      slot: COMPOSESLOT_LDR,
      glsl: shaderSource('compose-display.glsl'),
    });
    this.addEffect(this.display);
  }

  override createRenderPass(): FramePassCameraFrame {
    return new LinearPasses(this.app, this, this.cameraComponent, this.options);
  }

  /** TAA finds each pixel in the frame before by that frame's matrix, which must move when the world's origin does. */
  shiftHistory(x: number, z: number): void {
    this.cameraComponent.camera._viewProjCurrent?.mul(new Mat4().setTranslate(x, 0, z));
  }

  override destroy(): void {
    this.display.destroy();
    super.destroy();
  }
}
