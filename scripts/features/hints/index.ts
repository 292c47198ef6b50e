export { Hints } from './hints';
export { HintSign } from './render/hint-sign';
export { HintLine } from './ui/hint-line';
