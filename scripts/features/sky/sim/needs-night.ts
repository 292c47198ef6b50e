import { type Condition, conditionsOn } from '../../../core/conditions';
import { createSkyState } from './sky-state';

const SUN_WITH_NO_SKY = createSkyState().sun.direction.y;

/** They shape what comes out when the sine of the sun's altitude is below `waking`. */
export function needsNight<Own>(names: string, waking: (own: Own) => number): Condition {
  return conditionsOn<Own>()(
    names,
    'the script "skyController", for night to fall',
    ({ own, cast }) => cast.hasOwn || Boolean(cast.of('skyController')) || waking(own) > SUN_WITH_NO_SKY,
  );
}
