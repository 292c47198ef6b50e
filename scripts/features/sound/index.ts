import './register';

export { Countdown, Scape, STEER_SECONDS, volume } from './scape';
export { soundComponent, useMixer } from './sound-component';
export { SoundMixer } from './sound-mixer';
