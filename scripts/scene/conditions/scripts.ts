import type { Span } from '../../core/attributes';
import { answersTo, type Condition, conditionsOn, needs, needsAny, needsFlag, needsScript, onValue } from './condition';
import { LAND_CONDITIONS, WATER_CONDITIONS } from './land';
import { needsTrees, PLANT_CONDITIONS } from './plants';
import { needsNight, SKY_CONDITIONS } from './sky';
import { SOUND_CONDITIONS } from './sounds';

function startsWithin(name: string): Condition {
  const limitsOf = (own: Record<string, unknown>): Span => own[`${name}Limits`] as Span;
  return onValue(
    needs(
      name,
      `to lie within "${name}Limits"`,
      ({ own }) => Number(own[name]) >= limitsOf(own)[0] && Number(own[name]) <= limitsOf(own)[1],
    ),
  );
}

const PLAYER_CONDITIONS = {
  cameraRig: [],
  headset: [],
  hands: [needsScript('*', 'headset')],
  comfortVignette: [needsScript('*', 'headset')],
  teleporter: [needsScript('*', 'headset'), answersTo('range steepestSlope colour refusedColour', 'playerInput')],
  playerInput: [
    conditionsOn<{ touch: { enabled: boolean } }>()(
      'touch.joystickRadius touch.deadZone touch.lookFactor',
      '"enabled": true in "touch"',
      ({ own }) => own.touch.enabled,
    ),
  ],
  playerController: [
    answersTo('walkSpeed sprintSpeed jumpSpeed bob', 'playerInput'),
    answersTo('steepestSlope swimming skiing', 'chunkStreamer'),
  ],
  orbitCamera: [
    startsWithin('distance'),
    startsWithin('elevation'),
    answersTo('trailRate trailDelay', 'playerInput'),
    needsAny('trailDelay', 'trailRate'),
  ],
};

const GAME_CONDITIONS = {
  savedGame: [],
  qualityGovernor: [],
  menu: [],
  hints: [],
  hud: [needsScript('minimap wristMapSize', 'chunkStreamer'), needsScript('wristMapSize', 'headset')],
  orbs: [
    needsAny('flutterRate', 'flutter'),
    needsScript('handRadius', 'headset'),
    answersTo('sprintSecondsPerPoint', 'playerController'),
  ],
};

const ANIMAL_CONDITIONS = {
  crowFlocks: [
    needsAny(
      'birds altitude clearance orbitRadius speed scatter wingspan flapRate glideShare roostBelow shelterAbove',
      'flocks',
    ),
    answersTo('shelterAbove', 'weatherDriver'),
  ],
  fireflies: [
    needsNight<{ wakeBelow: number }>(
      'spacing height drift glowSize colours rainShyness',
      ({ wakeBelow }) => wakeBelow,
    ),
    answersTo('rainShyness', 'weatherDriver'),
  ],
  peekingCreatures: [
    needsTrees('*'),
    needsFlag(
      'creatures waitSeconds distance emergeSeconds watchSeconds withdrawSeconds shyDistance eyeShine',
      'peeking',
    ),
  ],
  fox: [
    answersTo('playedHeight', 'orbitCamera'),
    needs('companionHeight companionDistance', 'the script "headset", or no "orbitCamera"', ({ cast }) =>
      Boolean(cast.of('headset') || !cast.of('orbitCamera')),
    ),
    needsScript('grassParting', 'grassField'),
  ],
};

/** Every shipped script is here, so one that is not is a user's own. */
export const SCRIPT_CONDITIONS: Readonly<Record<string, readonly Condition[]>> = {
  chunkStreamer: LAND_CONDITIONS,
  waterSurface: WATER_CONDITIONS,
  vegetation: PLANT_CONDITIONS,
  grassField: [needsScript('*', 'chunkStreamer'), needsAny('height bladeWidth partingRadius', 'density')],
  ...PLAYER_CONDITIONS,
  ...GAME_CONDITIONS,
  ...ANIMAL_CONDITIONS,
  ...SKY_CONDITIONS,
  ...SOUND_CONDITIONS,
};
