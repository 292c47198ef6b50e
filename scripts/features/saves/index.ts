export { SavedGame } from './saved-game';
