import { registerShaderConstants } from '../../engine/shader-constants';
import { FEWEST_LAMPS, MOST_LAMPS } from './sim/lamp-slots';

registerShaderConstants({ integers: { FEWEST_LAMPS, MOST_LAMPS } });
