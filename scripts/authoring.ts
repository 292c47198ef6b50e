// What a script of one's own is written with.
export { checked, choice, colour, flag, group, list, quantity, span, text, whole } from './core/attributes';
export { component } from './core/component';
export { QUALITY_TIERS } from './core/quality';
export { GAZE, LEFT, RIGHT } from './engine/xr/tracking';
export { attributeEntry, menuOf } from './features/menu/sim';
export { pointToWorld, pulseController } from './features/player/sim';
