import './register';

export { CameraRig } from './camera-rig';
export { ComfortVignette } from './comfort-vignette';
export { FootstepSynth } from './footstep-synth';
export { Hands } from './hands';
export { Headset } from './headset';
export { Press } from './input/device';
export { OrbitCamera } from './orbit-camera';
export { PlayerController } from './player-controller';
export { PlayerInput } from './player-input';
export { Teleporter } from './teleporter';
