import './register';

export { ToonShading } from './toon-shading';
