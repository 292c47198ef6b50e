export { createScoreState, type ScoreState } from './score-state';
export { CELLS_PATTERN, cellsIn } from './taken-orbs';
