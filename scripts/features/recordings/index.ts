export { PlacedSound } from './placed-sound';
