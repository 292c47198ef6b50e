import { registerState } from '../../core/stage';
import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { GROUND_LIMITS, LEAST_TREE_REACH_METRES } from './sim/ground-shading';
import { FIRST_RING_METRES, RAYS, RING_GROWTH, RINGS } from './sim/horizon';
import type { ChunkStream } from './streaming/chunk-stream';

declare module '../../core/stage' {
  interface Stage {
    /** The tiles round the player. Written by ChunkStreamer. */
    chunks: ChunkStream | null;
  }
}

registerState(() => ({ chunks: null }));

const uniforms = registerUniforms({
  full: {
    /** The heights at which the subalpine, tussock, alpine and snow zones begin. */
    uZones: [1000, 1000, 1000, 1000],
    uWaterLevel: [-1000],
    uShoreLevel: [-1000],
    uLandReach: [1500],
    uTerraceStep: [0],
    /** Where trees end, and the ground's tint stands in for them. */
    uTreeReach: [LEAST_TREE_REACH_METRES],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({
  floats: { ...GROUND_LIMITS, HORIZON_FIRST_RING: FIRST_RING_METRES, HORIZON_RING_GROWTH: RING_GROWTH },
  integers: { HORIZON_RAYS: RAYS, HORIZON_RINGS: RINGS },
});
