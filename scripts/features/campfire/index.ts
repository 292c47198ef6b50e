import './register';

export { Campfire } from './campfire';
export { fireAttributes } from './fire-attributes';
export { firesOf } from './fires';
