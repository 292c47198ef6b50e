import type { Colour } from '../core/math/colour';
import type { Point } from '../core/math/vector';
import type { Stage } from '../core/stage';

type Defaults = Record<string, readonly number[]>;
type Precision = 'full' | 'half';
type Writer = (frame: FrameUniforms, stage: Stage) => void;

/** A view of the packed arrays for each name. */
export type UniformsOf<Declared extends Partial<Record<Precision, Defaults>>> = Readonly<
  Record<
    | (Declared extends { full: infer Names } ? keyof Names : never)
    | (Declared extends { half: infer Names } ? keyof Names : never),
    Float32Array
  >
>;

const ARRAYS = { full: 'highp vec4 uFrame', half: 'mediump vec4 uFrameLight' };
const registered: Record<Precision, Defaults> = { full: {}, half: {} };
const writers: Writer[] = [];

/**
 * Adds to what every shader may read, each with the value that holds until a script writes its own. All of it travels
 * as two arrays, which cost a call each for each shader instead of one for each name. Colours are linear light, in
 * `half` precision so that the arithmetic on them can be. Positions are relative to the floating origin. `write` runs
 * before each frame, for what comes straight from the stage.
 */
export function registerUniforms<Declared extends Partial<Record<Precision, Defaults>>>(
  declared: Declared,
  write?: Writer,
): Declared {
  Object.assign(registered.full, declared.full);
  Object.assign(registered.half, declared.half);
  if (write) writers.push(write);
  return declared;
}

const uniforms = registerUniforms({
  full: {
    /** The point between the eyes. Detail and billboards go by it, so that both eyes agree. */
    uEye: [0, 0, 0],
    /** Seconds, wrapped so that any angular speed in whole hundredths of a radian a second loops unseen. */
    uTime: [0],
    /** The floating origin, wrapped to `WORLD_WRAP`. */
    uOrigin: [0, 0],
  },
  half: {
    /** A cut-out's pixel is dropped below this coverage. */
    uCutoff: [0.5],
  },
});

/** Each feature adds its own to this. */
export interface FrameUniforms extends UniformsOf<typeof uniforms> {}

export function writeFromStage(frame: FrameUniforms, stage: Stage): void {
  for (const write of writers) write(frame, stage);
}

export interface PackedUniforms {
  named: FrameUniforms;
  /** By the uniform's name. */
  arrays: Record<string, Float32Array>;
  /** GLSL that declares the arrays, and a name for each part of them. */
  declarations: string;
}

function pack(into: PackedUniforms, precision: Precision): void {
  const array = ARRAYS[precision].split(' ')[2];
  const filled: number[] = [];
  const places = Object.entries(registered[precision]).map(([name, values]) => {
    const roomy = filled.findIndex((count) => count + values.length <= 4);
    const vector = roomy >= 0 ? roomy : filled.push(0) - 1;
    const lane = filled[vector];
    filled[vector] += values.length;
    return { name, values, vector, lane };
  });
  const packed = new Float32Array(filled.length * 4);
  into.arrays[`${array}[0]`] = packed;
  into.declarations += `uniform ${ARRAYS[precision]}[${filled.length}];\n`;
  for (const { name, values, vector, lane } of places) {
    const part = packed.subarray(vector * 4 + lane, vector * 4 + lane + values.length);
    part.set(values);
    Object.assign(into.named, { [name]: part });
    into.declarations += `#define ${name} ${array}[${vector}].${'xyzw'.slice(lane, lane + values.length)}\n`;
  }
}

export function packFrameUniforms(): PackedUniforms {
  const packed = { named: {} as FrameUniforms, arrays: {}, declarations: '' };
  pack(packed, 'full');
  pack(packed, 'half');
  return packed;
}

export function writePoint(uniform: Float32Array, { x, y, z }: Point): void {
  uniform[0] = x;
  uniform[1] = y;
  uniform[2] = z;
}

export function writeColour(uniform: Float32Array, { r, g, b }: Colour, at = 0): void {
  uniform[at] = r;
  uniform[at + 1] = g;
  uniform[at + 2] = b;
}
