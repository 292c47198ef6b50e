export { CREATURES, createWildlifeState, type WildlifeState } from './wildlife-state';
