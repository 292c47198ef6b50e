export { Fireflies } from './fireflies';
