import { registerState } from '../../core/stage';
import { registerShaderConstants } from '../../engine/shader-constants';
import { createTracking, HAND_JOINTS, type Tracking } from '../../engine/xr/tracking';
import { PART } from './sim/controller-shape';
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

registerShaderConstants({ integers: { HAND_SKIN_ROWS: 2 * 3 * HAND_JOINTS }, enums: { PART: Object.keys(PART) } });
