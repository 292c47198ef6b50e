import './register';

export { Vegetation } from './vegetation';
