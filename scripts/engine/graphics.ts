import sources from 'virtual:shaders';
import {
  type AppBase,
  type GraphicsDevice,
  GraphNode,
  LAYERID_WORLD,
  type Layer,
  type LightComponent,
  type Material,
  type ScopeId,
  SHADERLANGUAGE_GLSL,
  ShaderChunks,
  ShaderMaterial,
  SORTMODE_MANUAL,
  type Texture,
} from 'playcanvas';
import { TAU, wrap } from '../core/math/scalar';
import { SHARED_NOISE_SIZE, sharedNoisePixels } from '../core/math/shared-noise';
import type { Stage } from '../core/stage';
import { WORLD_WRAP_METRES } from '../core/world-wrap';
import { type FrameUniforms, packFrameUniforms, writeFromStage } from './frame-uniforms';
import { drawsIn } from './internals/draws';
import { declareShaderConstants, registerShaderConstants } from './shader-constants';
import { createBlankShadowMap, createPixelTexture } from './textures';
import { fitToTheirTarget } from './their-target';

export const TIME_WRAP_SECONDS = TAU * 100;

registerShaderConstants({ floats: { WORLD_WRAP: WORLD_WRAP_METRES } });

/** The name of the layer that we draw in, in someone else's app. In our own we draw in the engine's World layer. */
export const GUEST_LAYER = 'Endless Forest';

/** Textures that one component draws and many shaders read. Each is blank, meaning "none", until it is shared. */
export type SharedTexture = 'uShadowMap' | 'uCloudMap' | 'uLandShade' | 'uRoofMap';

/** Shader code that only some scenes need. Each is a define, so that the others do not pay for it. */
export type Feature =
  | 'TOON'
  | 'LAND_FEATURES'
  | 'MOUNTAINS'
  | 'INLAND_WATER'
  | 'RIVERS'
  | 'TRAILS'
  | 'REGIONS'
  | 'FAR_LAND'
  | 'VALLEY_CLOUD'
  | 'DEBUG_VIEW'
  | 'LAMPS';

/** What everything that draws has in common: the frame's uniforms, the shader chunks and the shared textures. */
export class Graphics {
  readonly device: GraphicsDevice;
  readonly frame: FrameUniforms;
  readonly layer: Layer;
  /** The app is someone else's, so its scene's settings, lights and materials are not ours to change. */
  readonly isGuest: boolean;
  /** Rises whenever something that casts a shadow comes, goes or moves, so that the cached shadow map is redrawn. */
  casterRevision = 0;
  /** Rises when the shadow map's box or direction changes, so that casters are chosen again. */
  shadowViewRevision = 0;
  /** The middle of the shadow map's box. */
  readonly shadowCentre = new GraphNode();
  /** Rises when a feature is turned on or off. */
  featureRevision = 0;
  /** The engine's light for the sun or the moon, if the scene has a sky. */
  keyLight: LightComponent | null = null;
  /** Asks for a larger cloud map and a finer march than a headset can afford. */
  wantsFineClouds = false;
  /** Nothing of the world shows in this frame, so even work that would leave a gap can wait for its turn. */
  blackedOut = false;
  private readonly frameArrays: { id: ScopeId; values: Float32Array }[];
  private readonly features = new Set<Feature>();
  private readonly blanks: Record<SharedTexture, Texture>;
  private readonly noises: Record<string, Texture>;
  private readonly chunkNames = new Set<string>();

  constructor(
    readonly app: AppBase,
    readonly stage: Stage,
  ) {
    const device = app.graphicsDevice;
    const { named, arrays, declarations } = packFrameUniforms();
    this.device = device;
    this.frame = named;
    const guestLayer = app.scene.layers.getLayerByName(GUEST_LAYER);
    this.isGuest = guestLayer !== null;
    this.layer = guestLayer ?? (app.scene.layers.getLayerById(LAYERID_WORLD) as Layer);
    this.layer.opaqueSortMode = SORTMODE_MANUAL;
    this.layer.transparentSortMode = SORTMODE_MANUAL;

    this.addChunk('frame', `${declareShaderConstants()}${declarations}`);
    this.addBundledChunks();

    const black = createPixelTexture(device, 'black', 1, new Uint8Array(4));
    this.blanks = { uShadowMap: createBlankShadowMap(device), uCloudMap: black, uLandShade: black, uRoofMap: black };
    for (const name of Object.keys(this.blanks)) this.share(name as SharedTexture, null);
    const noise = sharedNoisePixels();
    this.noises = {
      uNoise: createPixelTexture(device, 'noise', SHARED_NOISE_SIZE, noise),
      uSharpNoise: createPixelTexture(device, 'sharp noise', SHARED_NOISE_SIZE, noise, { mipmaps: false }),
    };
    for (const [name, texture] of Object.entries(this.noises)) this.setUniform(name, texture);

    this.frameArrays = Object.entries(arrays).map(([name, values]) => ({ id: device.scope.resolve(name), values }));
    app.on('prerender', this.prepareFrame, this);
  }

  /** Call it once nothing draws with this any more. */
  destroy(): void {
    this.app.off('prerender', this.prepareFrame, this);
    for (const [name, texture] of Object.entries({ ...this.blanks, ...this.noises })) this.release(name, texture);
    for (const name of this.chunkNames) ShaderChunks.get(this.device, SHADERLANGUAGE_GLSL).delete(name);
    shared.delete(this.app);
  }

  /** In the library, a feature's shaders come with its code, which may be imported after this is made. */
  addBundledChunks(): void {
    for (const [file, source] of Object.entries(sources)) {
      if (file.endsWith('.glsl')) this.addChunk(file.slice(0, -'.glsl'.length), source);
    }
  }

  /** Tells the engine that `frame` has changed. That is done before each frame. */
  sendFrame(): void {
    for (const { id, values } of this.frameArrays) id.setValue(values);
  }

  /** Destroys a texture that was set as a uniform, and makes sure that no shader is handed it again. */
  release(name: string, texture: Texture): void {
    if (this.device.scope.resolve(name).getValue() === texture) this.setUniform(name, null);
    texture.destroy();
  }

  has(feature: Feature): boolean {
    return this.features.has(feature);
  }

  /** The land and the water show only the scene's ground types, in flat colours. */
  get toonLand(): boolean {
    return this.has('TOON') && this.has('LAND_FEATURES');
  }

  setFeature(feature: Feature, on: boolean): void {
    if (on === this.has(feature)) return;
    if (on) this.features.add(feature);
    else this.features.delete(feature);
    for (const { material } of drawsIn(this.layer)) {
      material?.setDefine(feature, on);
      material?.update();
    }
    this.featureRevision++;
  }

  /** Gives a new material the features that are on. */
  equip(material: Material): void {
    for (const feature of this.features) material.setDefine(feature, true);
    if (this.isGuest && material instanceof ShaderMaterial) fitToTheirTarget(material);
    material.update();
  }

  share(name: SharedTexture, texture: Texture | null): void {
    this.setUniform(name, texture ?? this.blanks[name]);
  }

  /** Sets a uniform for every shader that declares it. An array's name ends in `[0]`. */
  setUniform(name: string, value: unknown): void {
    this.device.scope.resolve(name).setValue(value);
  }

  /** Makes `#include "name"` work. The engine pastes a chunk each time it is named, so each gets a guard. */
  addChunk(name: string, source: string): void {
    this.chunkNames.add(name);
    const guard = `CHUNK_${name.toUpperCase().replaceAll('-', '_')}`;
    ShaderChunks.get(this.device, SHADERLANGUAGE_GLSL).set(
      name,
      `#ifndef ${guard}\n#define ${guard}\n${source}\n#endif\n`,
    );
  }

  private prepareFrame(): void {
    const { frame } = this;
    const { view, seconds } = this.stage;
    frame.uEye[0] = view.eye.x - view.origin.x;
    frame.uEye[1] = view.eye.y;
    frame.uEye[2] = view.eye.z - view.origin.z;
    frame.uTime[0] = seconds % TIME_WRAP_SECONDS;
    frame.uOrigin[0] = wrap(view.origin.x, WORLD_WRAP_METRES);
    frame.uOrigin[1] = wrap(view.origin.z, WORLD_WRAP_METRES);
    // With no samples for alpha-to-coverage to drop, all that is kept is drawn whole, and leaves would swell.
    frame.uCutoff[0] = this.device.samples > 1 ? 0.1 : 0.5;
    writeFromStage(frame, this.stage);
    this.sendFrame();
  }
}

const shared = new WeakMap<AppBase, Graphics>();

/** The app's one `Graphics`, made when the first component that draws asks for it. */
export function graphicsOf({ app, stage }: { app: AppBase; stage: Stage }): Graphics {
  const graphics = shared.get(app) ?? new Graphics(app, stage);
  shared.set(app, graphics);
  return graphics;
}

/** Gives a function that makes one of something for each `Graphics`, when it is first asked for. */
export function perGraphics<Made>(make: (graphics: Graphics) => Made): (graphics: Graphics) => Made {
  const made = new WeakMap<Graphics, Made>();
  return (graphics) => {
    if (!made.has(graphics)) made.set(graphics, make(graphics));
    return made.get(graphics) as Made;
  };
}

export function graphicsIfMade(app: AppBase): Graphics | undefined {
  return shared.get(app);
}
