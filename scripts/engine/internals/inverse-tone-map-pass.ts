import {
  type CameraComponent,
  type GraphicsDevice,
  PIXELFORMAT_DEPTH,
  PIXELFORMAT_RGBA8,
  RenderPassShaderQuad,
  RenderTarget,
  SEMANTIC_POSITION,
  ShaderUtils,
  Texture,
} from 'playcanvas';
import { shaderSource } from '../material';

/** Leaves have no edges without multisampling. */
const SCENE_SAMPLES = 4;

/** Holds the target that the scene is drawn to, and hands its light and its depth on to the effects. */
export class InverseToneMapPass extends RenderPassShaderQuad {
  readonly drawn: RenderTarget;
  /** The engine looks for depth under this name. It is the plain depth buffer, which its shaders can also read. */
  readonly linearDepthTexture: Texture;

  constructor(
    device: GraphicsDevice,
    private readonly camera: CameraComponent,
  ) {
    super(device);
    this.linearDepthTexture = Texture.createDataTexture2D(device, 'drawn depth', 4, 4, PIXELFORMAT_DEPTH);
    // Shaders write what a screen shows, so eight bits hold it all.
    this.drawn = new RenderTarget({
      colorBuffer: Texture.createDataTexture2D(device, 'drawn colour', 4, 4, PIXELFORMAT_RGBA8),
      depthBuffer: this.linearDepthTexture,
      samples: SCENE_SAMPLES,
    });
    this.shader = ShaderUtils.createShader(device, {
      uniqueName: 'inverse-tone-map',
      attributes: { aPosition: SEMANTIC_POSITION },
      vertexGLSL: shaderSource('whole-target.vert'),
      fragmentGLSL: shaderSource('inverse-tone-map.frag'),
    });
  }

  override before(): void {
    const { device } = this;
    device.scope.resolve('uDrawn').setValue(this.drawn.colorBuffer);
    this.camera.camera.publishSceneDepthMap(this.linearDepthTexture, device.renderVersion, false, false, false, false);
  }

  override destroy(): void {
    this.drawn.destroyTextureBuffers();
    this.drawn.destroy();
    super.destroy();
  }
}
