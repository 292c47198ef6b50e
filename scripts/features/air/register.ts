import { registerState } from '../../core/stage';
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

registerShaderConstants({ floats: { BEAM_CELL: BEAM_CELL_METRES, BEAM_SEGMENTS, MOST_LEAVES, MOST_SPECKS } });
