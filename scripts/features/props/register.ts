import { registerShaderConstants } from '../../engine/shader-constants';
import { FINISHES } from '../../scene/engine-components';
import { LAMPS } from './render/lamps';

registerShaderConstants({ integers: { LAMP_ROWS: 3 * LAMPS }, enums: { FINISH: FINISHES } });
