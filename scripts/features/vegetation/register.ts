import { registerState } from '../../core/stage';
import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { type FloraSettings, MAX_PLANTS } from './plant-attributes';
import { TALLEST_GRASS } from './region-attributes';
import { CORNER_STEPS, UV_STEPS, VERTEX_ROW } from './sim/grow-plant';
import { IMPOSTOR_HEIGHT, PUFF_ROUNDING } from './sim/impostor-baker';
import { FRAME_STEPS, RING_RISES, RING_SHARES } from './sim/impostor-frame';
import { HALO_SPORES, ROW_BITS, ROW_PLANTS } from './sim/instance-list';
import { CROSS_FADE } from './sim/plant-ranges';
import { PLANT_BITS } from './sim/plant-tile';
import { createSoundscape, type Soundscape } from './sim/regions/soundscape';
import { type Season, SNOW_ON_STONE_METRES } from './sim/seasons';
import { NO_FLORA } from './spread-attributes';

declare module '../../core/launch-options' {
  interface LaunchOptions {
    readonly season?: Season | 'auto';
  }
}

declare module '../../core/stage' {
  interface Stage {
    /** The plant registry. Written by Vegetation. */
    flora: FloraSettings;
    /** The season that is held, if one is. Written by Vegetation. */
    season: Season | 'auto';
    /** Written by Vegetation. */
    soundscape: Soundscape;
  }
}

registerState(() => ({ flora: NO_FLORA, season: 'auto', soundscape: createSoundscape() }));

const uniforms = registerUniforms({
  half: {
    uSeasonTint: [1, 1, 1],
    /** What the season does to the colour of woods as a whole. */
    uWoodsTint: [1, 1, 1],
    /** How far the flowers that carpet a region are out. */
    uBlooming: [0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({
  floats: {
    TALLEST_GRASS,
    CROSS_FADE,
    IMPOSTOR_HEIGHT,
    SNOW_ON_STONE_METRES,
    HALO_SPORES,
    PUFF_ROUNDING,
    UV_STEPS,
    CORNER_STEPS,
    FRAME_STEPS,
    RING_SHARES,
    RING_COSINES: RING_RISES.map(Math.cos),
    /** The sines of the altitudes half-way between the rings. */
    RING_CHANGES: [1, 2].map((ring) => Math.sin((RING_RISES[ring - 1] + RING_RISES[ring]) / 2)),
  },
  integers: {
    MAX_PLANTS,
    PLANT_BITS,
    PLANT_FOURS: MAX_PLANTS / 4,
    ROW_BITS,
    ROW_PLANTS,
    VERTEX_ROW,
    VERTEX_ROW_BITS: Math.log2(VERTEX_ROW),
  },
});
