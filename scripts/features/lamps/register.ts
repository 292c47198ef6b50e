import { registerShaderConstants } from '../../engine/shader-constants';
import { MOST_LAMPS } from './sim/lamp-slots';

registerShaderConstants({ integers: { MOST_LAMPS } });
