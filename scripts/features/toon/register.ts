import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';

const uniforms = registerUniforms({
  full: {
    uToonBands: [3],
  },
  half: {
    /** The outlines' colour, and their width in radians. */
    uOutline: [0, 0, 0, 0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}
