import './register';

export { Collider, SOLID_SHAPES } from './collider';
export { Groundwork } from './groundwork';
export { placedRenderSystem } from './placed-render-system';
export { Anchor } from './render/anchor';
export { isRig, writeWorldPlace } from './render/placement';
export { Waterside } from './waterside';
