export { placedRenderSystem } from './placed-render-system';
