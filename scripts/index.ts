// What a user's own script gets from `import … from 'endless-forest'`.
export { checked, choice, colour, flag, group, list, quantity, span, text, whole } from './core/attributes';
export { component } from './core/component';
export { GAZE, LEFT, RIGHT } from './engine/xr/tracking';
export { attributeEntry, menuOf } from './features/menu/sim';
export { pointToWorld, pulseController } from './features/player/sim';
