import './register';

export { Motes } from './motes';
export { Sunbeams } from './sunbeams';
export { ValleyCloud } from './valley-cloud';
