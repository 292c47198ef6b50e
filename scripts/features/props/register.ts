import { registerShaderConstants } from '../../engine/shader-constants';
import { FINISHES } from '../../scene/engine-components';

registerShaderConstants({ enums: { FINISH: FINISHES } });
