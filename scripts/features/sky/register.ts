import { registerState } from '../../core/stage';
import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { CUMULUS_BASE_METRES, TILE_METRES } from './sim/cloud-field';
import { createSkyState, PLANET_NAMES, type SkyState } from './sim/sky-state';

declare module '../../core/stage' {
  interface Stage {
    readonly sky: SkyState;
  }
}

registerState(() => ({ sky: createSkyState() }));

const uniforms = registerUniforms({
  full: {
    uSunDirection: [0, Math.SQRT1_2, Math.SQRT1_2],
    /** 0 by day, 1 when the sky is dark enough for the faintest star. Clouds and fog are not counted. */
    uStarlight: [0],
    uShadowReach: [0],
    uShadowTexel: [0],
    uHazeDensity: [0.001],
    uFogDensity: [0],
    uCloudShade: [0],
    uCumulusCover: [0],
    uMist: [0],
    uSunHaze: [0],
    /** How far the air round the player has lost a low sun behind the mountains. */
    uShadedAir: [0],
    /** The height at which ground mist is thickest. */
    uMistLevel: [0],
    uFogginess: [0],
    uMoonDirection: [0, -1, 0],
    uMoonGlow: [0],
    /** The height of an overcast sky's base, and how much it hides of the peaks above that. */
    uCloudDeck: [0, 0],
    uCumulusDrift: [0, 0],
    /** Its colour (rgb), and how much of a view it hides in a metre at the water level (a). */
    uGroundMist: [0, 0, 0, 0],
  },
  half: {
    /** The sun or the moon, whichever lights the land. */
    uKeyDirection: [0, Math.SQRT1_2, Math.SQRT1_2],
    uKeyLight: [1.5, 1.35, 1.1],
    /** What is left of the key light in the shade of a hill. */
    uShadeLight: [0, 0, 0],
    uExposure: [1],
    uSkyLight: [0.5, 0.6, 0.75],
    /** How far colour has drained from the eye in the dark. */
    uNightVision: [0],
    /** How far dim light is drained to blue (x), and how fast brighter light escapes that (y). */
    uDrain: [0, 1.5],
    /** What grey is drained to. */
    uDrainTint: [0.62, 0.96, 1.7],
    /** Multiplies the key light on leaves and blades. */
    uGilding: [1, 1, 1],
    /** Multiplies the key light on high mountains. */
    uAlpenglow: [1, 1, 1],
    uBounceLight: [0.25, 0.27, 0.18],
    uSkyTop: [0.13, 0.32, 0.79],
    uSkyLow: [0.26, 0.45, 0.79],
    /** The low sky, and below the haze, on the side away from the sun. */
    uSkyLowAway: [0.26, 0.45, 0.79],
    uHaze: [0.45, 0.6, 0.79],
    uHazeAway: [0.45, 0.6, 0.79],
    uCloudVeil: [0],
    uSunGlow: [0, 0, 0],
    uHorizonGlow: [0, 0, 0],
    uCloudDirect: [0, 0, 0],
    uCloudAmbient: [0, 0, 0],
    /** How much more of the sky's light falls on a face turned to the sun's side than on one turned across it. */
    uSkyLean: [0, 0, 0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({
  floats: {
    CUMULUS_BASE: CUMULUS_BASE_METRES,
    CUMULUS_TILE: TILE_METRES.cumulus,
    SMALL_CLOUD_TILE: TILE_METRES.smallClouds,
    FLAT_CLOUD_TILE: TILE_METRES.flatClouds,
    WISP_TILE: TILE_METRES.wisps,
    BILLOW_TILE: TILE_METRES.billows,
  },
  integers: { PLANET_COUNT: PLANET_NAMES.length },
});
