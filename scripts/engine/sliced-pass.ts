import {
  ADDRESS_CLAMP_TO_EDGE,
  ADDRESS_REPEAT,
  FILTER_LINEAR,
  PIXELFORMAT_RGBA8,
  RenderPassShaderQuad,
  RenderTarget,
  SEMANTIC_POSITION,
  ShaderUtils,
  Texture,
  Vec4,
} from 'playcanvas';
import type { Feature, Graphics } from './graphics';
import { shaderSource } from './material';

export interface SlicedPassOptions {
  /** Names `shaders/…/NAME.frag`, which gets `vUv`. */
  shader: string;
  width: number;
  height: number;
  slices: number;
  repeats: 'neither' | 'across' | 'both';
  /** Eight bits a channel, if left out. */
  format?: number;
  /** The defines that its shader heeds. */
  features?: readonly Feature[];
}

/** A texture that is costly to draw and slow to change, so each frame redraws only a band of it. */
export class SlicedPass {
  readonly texture: Texture;
  private readonly target: RenderTarget;
  private readonly pass: RenderPassShaderQuad;
  private readonly band = new Vec4();
  private nextSlice = 0;
  private slicesDue = 0;
  private featureRevision = -1;

  constructor(
    protected readonly graphics: Graphics,
    private readonly options: SlicedPassOptions,
  ) {
    const { device } = graphics;
    const { shader, width, height, repeats, format = PIXELFORMAT_RGBA8 } = options;
    this.texture = new Texture(device, {
      name: shader,
      width,
      height,
      format,
      mipmaps: false,
      minFilter: FILTER_LINEAR,
      addressU: repeats === 'neither' ? ADDRESS_CLAMP_TO_EDGE : ADDRESS_REPEAT,
      addressV: repeats === 'both' ? ADDRESS_REPEAT : ADDRESS_CLAMP_TO_EDGE,
    });
    this.target = new RenderTarget({ colorBuffer: this.texture, depth: false });
    this.pass = new RenderPassShaderQuad(device);
    this.pass.init(this.target);
    this.pass.viewport = new Vec4(0, 0, width, height);
    this.pass.scissor = this.band;
    this.followFeatures();
    graphics.app.on('prerender', this.draw, this);
    device.on('devicerestored', this.redrawAll, this);
  }

  /** Asks for the next `slices` bands to be drawn before this frame is. */
  advance(slices = 1): void {
    this.slicesDue = Math.max(this.slicesDue, slices);
    if (slices >= this.options.slices) this.nextSlice = 0;
  }

  redrawAll(): void {
    this.advance(this.options.slices);
  }

  destroy(): void {
    this.graphics.app.off('prerender', this.draw, this);
    this.graphics.device.off('devicerestored', this.redrawAll, this);
    this.pass.destroy();
    this.target.destroy();
    this.texture.destroy();
  }

  private followFeatures(): void {
    const { graphics } = this;
    const { shader, features = [] } = this.options;
    if (this.featureRevision === graphics.featureRevision) return;
    this.featureRevision = graphics.featureRevision;
    const defines = features.filter((feature) => graphics.has(feature));
    this.pass.shader = ShaderUtils.createShader(graphics.device, {
      uniqueName: [shader, ...defines].join(' '),
      attributes: { aPosition: SEMANTIC_POSITION },
      vertexGLSL: shaderSource('whole-target.vert'),
      fragmentGLSL: shaderSource(`${shader}.frag`),
      fragmentDefines: new Map(defines.map((feature) => [feature, ''])),
    });
  }

  private draw(): void {
    this.followFeatures();
    if (this.slicesDue === 0) return;
    const { width, height, slices } = this.options;
    const count = Math.min(this.slicesDue, slices - this.nextSlice);
    this.band.set(0, (this.nextSlice * height) / slices, width, (count * height) / slices);
    this.pass.render();
    this.nextSlice = (this.nextSlice + count) % slices;
    this.slicesDue = 0;
  }
}
