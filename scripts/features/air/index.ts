import './register';

export { Motes } from './motes';
export { Sunbeams } from './sunbeams';
