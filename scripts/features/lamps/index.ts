import './register';

export { type Lamps, lampsOf } from './render/lamps';
export { createLamp, type Lamp } from './sim/lamp-slots';
