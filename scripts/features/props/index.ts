import './register';

export { placedRenderSystem } from './placed-render-system';
export { isRig, writeWorldPlace } from './render/placement';
