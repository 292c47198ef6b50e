import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { THINNING } from './sim/grass-batches';

const uniforms = registerUniforms({
  full: {
    uGrassReach: [0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({ floats: { GRASS_THINNING: THINNING } });
