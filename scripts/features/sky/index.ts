import './register';

export { SHADOW_SLICE, WALK_BEFORE_REDRAW_METRES } from './render/sun-shadows';
export { SkyController } from './sky-controller';
