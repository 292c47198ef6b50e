import { registerState } from '../../core/stage';
import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { BEAM_CELL_METRES, BEAM_SEGMENTS } from './sim/beams';
import { MOST_LEAVES, MOST_SPECKS } from './sim/seasonal-air';

declare module '../../core/stage' {
  interface Stage {
    /** How strongly a full-screen pass lights the air already, from 0 to 1. Written by DesktopEffects. */
    readonly air: { marchedShare: number };
  }
}

registerState(() => ({ air: { marchedShare: 0 } }));

const uniforms = registerUniforms({
  full: {
    /** The height of its billows' feet, its density for each metre, their height, and how much of it there is. */
    uValleyCloud: [0, 0, 1, 0],
    /** How far it has drifted (xy), how many times its noise fits the world's wrap (z), and how far it has boiled (w). */
    uCloudSeaDrift: [0, 0, 1, 0],
  },
});

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({ floats: { BEAM_CELL: BEAM_CELL_METRES, BEAM_SEGMENTS, MOST_LEAVES, MOST_SPECKS } });
