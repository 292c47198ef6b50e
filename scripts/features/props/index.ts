import './register';

export { placedRenderSystem } from './placed-render-system';
