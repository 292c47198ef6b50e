import sources from 'virtual:shaders';
import {
  BLEND_ADDITIVE,
  BLEND_NONE,
  BLEND_PREMULTIPLIED,
  CULLFACE_BACK,
  CULLFACE_NONE,
  SEMANTIC_POSITION,
  ShaderMaterial,
} from 'playcanvas';

/** The stages of a frame, in order. A feature adds less than 100 to one, to place its draws within it. */
export const RENDER_QUEUE = {
  /** What is nearest, and cheapest to shade, goes first. */
  opaque: 0,
  /** After all that is opaque, so that it is shaded only where nothing else is. */
  sky: 100,
  /** Water, and what lies on it or falls before it. */
  blended: 200,
  additive: 300,
  overlay: 400,
} as const;

export interface MaterialOptions {
  /** Names `shaders/…/NAME.vert`, and `NAME.frag` unless `fragment` names another. */
  shader: string;
  fragment?: string;
  /** Each GLSL attribute with its semantic. Left out, there is only `aPosition`. */
  attributes?: Record<string, string>;
  defines?: Record<string, string | boolean>;
  /**
   * `cutout` is opaque, with edges smoothed by alpha-to-coverage. `over` expects premultiplied colour. Only an `opaque`
   * draw with no `discard` and no colour mask fills a tiled GPU's coarse depth buffer, and so spares what it hides.
   */
  blend?: 'opaque' | 'cutout' | 'over' | 'add';
  twoSided?: boolean;
}

const BLEND_TYPES = { opaque: BLEND_NONE, cutout: BLEND_NONE, over: BLEND_PREMULTIPLIED, add: BLEND_ADDITIVE } as const;

export function shaderSource(file: string): string {
  const source = sources[file];
  if (source === undefined) throw new Error(`There is no shader called ${file}.`);
  return source;
}

export function createMaterial(options: MaterialOptions): ShaderMaterial {
  const {
    shader,
    fragment = shader,
    attributes = { aPosition: SEMANTIC_POSITION },
    defines = {},
    blend = 'opaque',
    twoSided = false,
  } = options;
  const material = new ShaderMaterial({
    uniqueName: shader,
    vertexGLSL: shaderSource(`${shader}.vert`),
    fragmentGLSL: shaderSource(`${fragment}.frag`),
    attributes,
  });
  for (const [name, value] of Object.entries(defines)) material.setDefine(name, value);
  material.blendType = BLEND_TYPES[blend];
  material.depthWrite = blend === 'opaque' || blend === 'cutout';
  material.alphaToCoverage = blend === 'cutout';
  material.cull = twoSided ? CULLFACE_NONE : CULLFACE_BACK;
  material.update();
  return material;
}
