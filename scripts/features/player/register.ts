import { registerState } from '../../core/stage';
import { createTracking, type Tracking } from '../../engine/xr/tracking';
import { createIntents, type Intents } from './sim/intents';
import { createPlayerRequests, type PlayerRequests } from './sim/player-requests';
import { createPlayerState, type PlayerState } from './sim/player-state';
import { createPreferences, type Preferences } from './sim/preferences';

declare module '../../core/stage' {
  interface Stage {
    readonly preferences: Preferences;
    readonly tracking: Tracking;
    readonly requests: PlayerRequests;
    readonly intents: Intents;
    readonly player: PlayerState;
  }
}

registerState((launch) => ({
  preferences: createPreferences(),
  tracking: createTracking(),
  requests: createPlayerRequests(),
  intents: createIntents(),
  player: createPlayerState(launch),
}));
