import { registerShaderConstants } from '../../engine/shader-constants';
import { MAP_UNITS, SHAPE, TIE } from './sim/panel-shapes';

registerShaderConstants({ floats: { MAP_UNITS }, enums: { SHAPE: Object.keys(SHAPE), TIE: Object.keys(TIE) } });
