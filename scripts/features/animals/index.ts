import './register';

export { BirdSounds } from './bird-sounds';
export { CreatureSounds } from './creature-sounds';
export { CricketSounds } from './cricket-sounds';
export { CrowFlocks } from './crow-flocks';
export { Fox } from './fox';
export { OwlSounds } from './owl-sounds';
export { PeekingCreatures } from './peeking-creatures';
export { RegionSounds } from './region-sounds';
