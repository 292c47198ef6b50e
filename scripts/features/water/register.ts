import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { STONE_WAKE_METRES } from './sim/stone-wakes';
import { RINGS } from './sim/wake';
import { INLAND_SWELL, WAVE_COUNT } from './sim/waves';
import { SHEETS, SPRAY_SIGHT, WHITE_WATER_SPEEDS } from './sim/white-water';

const uniforms = registerUniforms({
  half: {
    /** The colour of the water (rgb), and 1 in w while the head is under it. */
    uSubmerged: [0, 0, 0, 0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({
  floats: { INLAND_SWELL, SPRAY_SIGHT, STONE_WAKE_METRES, SHEETS, WHITE_WATER_SPEEDS },
  integers: { WAKE_RINGS: RINGS, WAVE_COUNT },
});
