import { registerState } from '../../core/stage';
import { createWildlifeState, type WildlifeState } from './sim/wildlife-state';

declare module '../../core/stage' {
  interface Stage {
    readonly wildlife: WildlifeState;
  }
}

registerState(() => ({ wildlife: createWildlifeState() }));
