export type { Hint } from './hint-sequence';
