import { registerState } from '../../core/stage';
import { registerShaderConstants } from '../../engine/shader-constants';
import { FINISH_ALPHA } from './sim/bake-shells';
import { WRIST } from './sim/models/crow';
import { createWildlifeState, type WildlifeState } from './sim/wildlife-state';

declare module '../../core/stage' {
  interface Stage {
    readonly wildlife: WildlifeState;
  }
}

registerState(() => ({ wildlife: createWildlifeState() }));

registerShaderConstants({
  floats: {
    COAT_FUR: FINISH_ALPHA.fur / 255,
    COAT_BARE: FINISH_ALPHA.bare / 255,
    COAT_WET: FINISH_ALPHA.wet / 255,
    CROW_WRIST: WRIST,
  },
});
