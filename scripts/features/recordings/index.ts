export { type Captions, captionsOf } from './captions';
export { PlacedSound } from './placed-sound';
