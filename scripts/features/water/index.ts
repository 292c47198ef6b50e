import './register';

export { WaterSounds } from './water-sounds';
export { WaterSurface } from './water-surface';
