import './register';

export { GrassField } from './grass-field';
