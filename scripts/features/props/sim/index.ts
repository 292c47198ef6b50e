export { ModelSolid } from './model-solid';
export { ShapeSolid, type UnitShape } from './shape-solid';
