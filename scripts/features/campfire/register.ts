import { registerShaderConstants } from '../../engine/shader-constants';
import { FIRE_QUADS, HEARTH_METRES } from './sim/fire-figures';

registerShaderConstants({ integers: FIRE_QUADS, floats: { HEARTH_METRES } });
