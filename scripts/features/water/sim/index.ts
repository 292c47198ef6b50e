export { RINGS } from './wake';
export { WAVE_COUNT } from './waves';
