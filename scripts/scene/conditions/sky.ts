import { createSkyState } from '../../features/sky/sim';
import type { LandSettings } from '../../features/terrain/sim';
import { WEATHER_KINDS } from '../../features/weather/sim';
import { answersTo, type Condition, conditionsOn, needs, needsAny, needsFlag, needsScript } from './condition';
import { needsTrees } from './plants';

const inEachWeather = (names: string): string =>
  WEATHER_KINDS.flatMap((kind) => names.split(' ').map((name) => `${kind}.${name}`)).join(' ');

/** What the scene switches off, the player may switch on in the menu. */
function needsEffect(names: string, effect: string): Condition {
  return needs(
    names,
    `"${effect}" not to be "off"`,
    ({ own, cast }) => own[effect] !== 'off' || Boolean(cast.of('menu')),
  );
}

const SUN_WITH_NO_SKY = createSkyState().sun.direction.y;

/** They shape what comes out when the sine of the sun's altitude is below `waking`. */
export function needsNight<Own>(names: string, waking: (own: Own) => number): Condition {
  return conditionsOn<Own>()(
    names,
    'the script "skyController", for night to fall',
    ({ own, cast }) => cast.hasOwn || Boolean(cast.of('skyController')) || waking(own) > SUN_WITH_NO_SKY,
  );
}

export const SKY_CONDITIONS = {
  skyController: [
    needs('startHour', 'a "fixedHour" of -1', ({ own }) => Number(own.fixedHour) < 0),
    needs(
      'dayMinutes daylightShare',
      'a "fixedHour" of -1',
      ({ own, cast }) => Number(own.fixedHour) < 0 || cast.hasOwn || Boolean(cast.of('menu')),
    ),
    answersTo('scrubHoursPerSecond', 'playerInput'),
    needsAny('twinkle', 'starBrightness'),
    needsFlag('shootingStarGapSeconds shootingStarSeconds shootingStarSpeed shootingStarTailDegrees', 'shootingStars'),
  ],
  weatherDriver: [
    needsFlag('holdSeconds transitionSeconds rainChance snowChance snowInSummer fogChance', 'automatic'),
    needsAny('snowChance snowInSummer', 'rainChance'),
    needsAny('snowInSummer', 'snowChance'),
    needsAny('boltHeightMetres', 'boltChance'),
    answersTo('sleetBandMetres blizzardMurkFactor', 'chunkStreamer'),
    answersTo(inEachWeather('cloudDarkness lightDimming skyDarkening starDimming'), 'skyController'),
    answersTo(inEachWeather('windFactor'), 'windDriver'),
    answersTo(inEachWeather('waveFactor'), 'waterSurface', 'waterSounds'),
  ],
  windDriver: [],
  precipitation: [
    answersTo('*', 'weatherDriver'),
    needsAny('radius height rainSpeed snowSpeed windLean throughCanopy', 'amount'),
    answersTo('windLean', 'windDriver'),
    needsTrees('throughCanopy'),
  ],
  toonShading: [
    needs(
      'outlineColour',
      '"outlineWidth" above 0',
      ({ own, cast }) => own.outlineWidth !== 0 || Boolean(cast.of<LandSettings>('chunkStreamer')?.terraces.step),
    ),
    needsScript('outlineColour outlineWidth', 'chunkStreamer'),
  ],
  desktopEffects: [
    needsScript('sunShafts shaftStrength volumetricClouds', 'skyController'),
    needsEffect('bloomStrength bloomThreshold', 'bloom'),
    needsEffect('taaSharpness', 'taa'),
    needsEffect('occlusionStrength occlusionRadius', 'ambientOcclusion'),
    needsEffect('shaftStrength', 'sunShafts'),
    needsEffect('exposureRange', 'autoExposure'),
    needsEffect('skyLightingStrength', 'skyLighting'),
    needsAny('bloomThreshold', 'bloomStrength'),
    needsAny('occlusionRadius', 'occlusionStrength'),
  ],
};
