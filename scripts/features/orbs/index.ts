import './register';

export { OrbSounds } from './orb-sounds';
export { Orbs } from './orbs';
