export { comfortEntries, soundEntries } from './comfort-entries';
export { controlsFor, DEEDS } from './controls-text';
export { createIntents, type InputDevice, type Intents } from './intents';
export { createPlayerRequests, type Placement, type PlayerRequests, pulseController } from './player-requests';
export { createPlayerState, type PlayerState } from './player-state';
export { createPreferences, type Preferences } from './preferences';
export { pointToWorld, signedDegrees } from './room';
export { freshStart } from './starting-place';
export { Surroundings, slopeAt } from './surroundings';
