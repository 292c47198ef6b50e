import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { RINGS } from './sim/wake';
import { WAVE_COUNT } from './sim/waves';

const uniforms = registerUniforms({
  half: {
    /** The colour of the water (rgb), and 1 in w while the head is under it. */
    uSubmerged: [0, 0, 0, 0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({ integers: { WAKE_RINGS: RINGS, WAVE_COUNT } });
