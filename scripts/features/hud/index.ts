export { Hud } from './hud';
