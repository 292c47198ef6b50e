import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';

const uniforms = registerUniforms({
  full: {
    uGrassReach: [0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}
