export { EFFECT_NAMES } from './effect-choices';
