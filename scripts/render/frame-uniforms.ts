import type { Colour } from '../math/colour';
import type { Point } from '../math/vector';
import { LEAST_TREE_REACH_METRES } from '../world/ground-shading';

/**
 * What every shader may read, with the value that holds until a component writes its own. All of it travels as two
 * arrays, which cost a call each for each shader instead of one for each name. Colours are linear light; positions are
 * relative to the floating origin.
 */
const DEFAULTS = {
  // Graphics
  /** The point between the eyes. Detail and billboards go by it, so that both eyes agree. */
  uEye: [0, 0, 0],
  /** Seconds, wrapped so that any angular speed in whole hundredths of a radian a second loops unseen. */
  uTime: [0],
  /** The floating origin, wrapped to `WORLD_WRAP`. */
  uOrigin: [0, 0],
  /** A cut-out's pixel is dropped below this coverage. */
  uCutoff: [0.5],

  // SkyController
  uSunDirection: [0, Math.SQRT1_2, Math.SQRT1_2],
  /** 0 by day, 1 when the sky is dark enough for the faintest star. Clouds and fog are not counted. */
  uStarlight: [0],
  /** The sun or the moon, whichever lights the land. */
  uKeyDirection: [0, Math.SQRT1_2, Math.SQRT1_2],
  uShadowReach: [0],
  uKeyLight: [1.5, 1.35, 1.1],
  uExposure: [1],
  uSkyLight: [0.5, 0.6, 0.75],
  /** How far colour has drained from the eye in the dark. */
  uNightVision: [0],
  uBounceLight: [0.25, 0.27, 0.18],
  uShadowTexel: [0],
  uSkyTop: [0.13, 0.32, 0.79],
  uHazeDensity: [0.001],
  uSkyLow: [0.26, 0.45, 0.79],
  uMurk: [0],
  /** The low sky, and below the haze, on the side away from the sun. */
  uSkyLowAway: [0.26, 0.45, 0.79],
  uCloudShade: [0],
  uHaze: [0.45, 0.6, 0.79],
  uCumulusCover: [0],
  uHazeAway: [0.45, 0.6, 0.79],
  uCloudVeil: [0],
  uSunGlow: [0, 0, 0],
  uMist: [0],
  uHorizonGlow: [0, 0, 0],
  uFogginess: [0],
  uMoonDirection: [0, -1, 0],
  uMoonGlow: [0],
  uCloudDirect: [0, 0, 0],
  uCloudAmbient: [0, 0, 0],
  uCumulusDrift: [0, 0],
  /** How much more of the sky's light falls on a face turned to the sun's side than on one turned across it. */
  uSkyLean: [0, 0, 0],
  /** Its colour (rgb), and how much of a view it hides in a metre at the water level (a). */
  uGroundMist: [0, 0, 0, 0],

  // WeatherDriver, by way of Graphics
  uWetness: [0],
  uSnowCover: [0],
  uRain: [0],

  // WindDriver
  uWindDirection: [1, 0],
  uWindStrength: [0],
  /** Radians, wrapped like `uTime`. */
  uWindPhase: [0],
  /** Where the gusts' noise has drifted to (xy), its tiles a metre (z), and how much gusts add (w). */
  uGusts: [0, 0, 0, 0],

  // ChunkStreamer
  /** The heights at which the subalpine, tussock, alpine and snow zones begin. */
  uZones: [1000, 1000, 1000, 1000],
  uWaterLevel: [-1000],
  uShoreLevel: [-1000],
  uLandReach: [1500],
  uTerraceStep: [0],

  // Vegetation
  /** Where trees end, and the ground's tint stands in for them. */
  uTreeReach: [LEAST_TREE_REACH_METRES],
  uSeasonTint: [1, 1, 1],
  /** What the season does to the colour of woods as a whole. */
  uWoodsTint: [1, 1, 1],

  // ToonShading
  uToonBands: [3],
  /** The outlines' colour, and their width in radians. */
  uOutline: [0, 0, 0, 0],

  // GrassField
  uGrassReach: [0],

  // WaterSurface
  /** The colour of the water (rgb), and 1 in w while the head is under it. */
  uSubmerged: [0, 0, 0, 0],
} as const;

type Name = keyof typeof DEFAULTS;

/** Colours and shares of light, which are in half precision so that the arithmetic on them can be. */
const HALVES: readonly Name[] = [
  'uKeyDirection',
  'uKeyLight',
  'uExposure',
  'uSkyLight',
  'uNightVision',
  'uBounceLight',
  'uSkyTop',
  'uSkyLow',
  'uSkyLowAway',
  'uHaze',
  'uHazeAway',
  'uCloudVeil',
  'uSunGlow',
  'uHorizonGlow',
  'uCloudDirect',
  'uCloudAmbient',
  'uSkyLean',
  'uWetness',
  'uSnowCover',
  'uRain',
  'uSeasonTint',
  'uWoodsTint',
  'uOutline',
  'uCutoff',
  'uSubmerged',
];

export type FrameUniforms = Readonly<Record<Name, Float32Array>>;

export interface PackedUniforms {
  named: FrameUniforms;
  /** By the uniform's name. */
  arrays: Record<string, Float32Array>;
  /** GLSL that declares the arrays, and a name for each part of them. */
  declarations: string;
}

function pack(into: PackedUniforms, array: string, precision: 'highp' | 'mediump', names: readonly Name[]): void {
  const filled: number[] = [];
  const places = names.map((name) => {
    const { length } = DEFAULTS[name];
    const roomy = filled.findIndex((count) => count + length <= 4);
    const vector = roomy >= 0 ? roomy : filled.push(0) - 1;
    const lane = filled[vector];
    filled[vector] += length;
    return { name, length, vector, lane };
  });
  const packed = new Float32Array(filled.length * 4);
  into.arrays[`${array}[0]`] = packed;
  into.declarations += `uniform ${precision} vec4 ${array}[${filled.length}];\n`;
  for (const { name, length, vector, lane } of places) {
    const part = packed.subarray(vector * 4 + lane, vector * 4 + lane + length);
    part.set(DEFAULTS[name]);
    Object.assign(into.named, { [name]: part });
    into.declarations += `#define ${name} ${array}[${vector}].${'xyzw'.slice(lane, lane + length)}\n`;
  }
}

export function packFrameUniforms(): PackedUniforms {
  const packed = { named: {} as FrameUniforms, arrays: {}, declarations: '' };
  const wholes = (Object.keys(DEFAULTS) as Name[]).filter((name) => !HALVES.includes(name));
  pack(packed, 'uFrame', 'highp', wholes);
  pack(packed, 'uFrameLight', 'mediump', HALVES);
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
