import { type Condition, needs, needsAny, needsScript } from '../../core/conditions';

/** What the scene switches off, the player may switch on in the menu. */
function needsEffect(names: string, effect: string): Condition {
  return needs(
    names,
    `"${effect}" not to be "off"`,
    ({ own, cast }) => own[effect] !== 'off' || Boolean(cast.of('menu')),
  );
}

export const EFFECT_CONDITIONS = [
  needsScript('sunShafts shaftStrength volumetricClouds', 'skyController'),
  needsEffect('bloomStrength bloomThreshold', 'bloom'),
  needsEffect('taaSharpness', 'taa'),
  needsEffect('occlusionStrength occlusionRadius', 'ambientOcclusion'),
  needsEffect('shaftStrength', 'sunShafts'),
  needsEffect('exposureRange', 'autoExposure'),
  needsEffect('skyLightingStrength', 'skyLighting'),
  needsAny('bloomThreshold', 'bloomStrength'),
  needsAny('occlusionRadius', 'occlusionStrength'),
];
