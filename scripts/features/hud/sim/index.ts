export { statusLine } from './hud-text';
