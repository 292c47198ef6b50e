import './register';

export { Collider, SOLID_SHAPES } from './collider';
export { placedRenderSystem } from './placed-render-system';
export { Anchor } from './render/anchor';
export { isRig, writeWorldPlace } from './render/placement';
export { Waterside } from './waterside';
export { Groundwork } from './groundwork';
