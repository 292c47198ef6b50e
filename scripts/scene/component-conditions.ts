import { type Cast, type Condition, conditionsOn, needs } from '../core/conditions';
import type { Data } from './rules';
import type { SceneEntity } from './scene-format';

const ENGINE_DRAWS = 'a scene with no "skyController", or a script that uses the engine’s materials';
const engineDraws = ({ cast }: { cast: Cast }): boolean => cast.hasOwn || !cast.of('skyController');
const isDirectional = ({ type = 'directional' }: Data): boolean => type === 'directional';
const SHADOWS = 'shadowDistance shadowResolution shadowBias normalOffsetBias';

/** By the name of one of the engine's components. */
export const COMPONENT_CONDITIONS: Readonly<Record<string, readonly Condition[]>> = {
  anim: [needs('clip loop', 'a "model" in "anim" itself', ({ own }) => Boolean(own.model))],
  camera: [
    needs('orthoHeight', 'a "projection" of 1', ({ own }) => own.projection === 1),
    needs('fov horizontalFov', 'a "projection" of 0', ({ own }) => own.projection !== 1),
    needs('toneMapping gammaCorrection', ENGINE_DRAWS, engineDraws),
    needs(
      'clearColor',
      'a scene with no "skyController", whose sky covers it',
      ({ cast }) => !cast.of('skyController'),
    ),
  ],
  light: [
    needs('range falloffMode', 'a "type" of "omni" or "spot"', ({ own }) => !isDirectional(own)),
    needs('innerConeAngle outerConeAngle', 'a "type" of "spot"', ({ own }) => own.type === 'spot'),
    needs(
      'color intensity',
      'a "type" of "omni" or "spot": under a sky, the sun and the moon replace a directional light',
      (setting) => !isDirectional(setting.own) || engineDraws(setting),
    ),
    needs('layers', ENGINE_DRAWS, engineDraws),
    needs(`castShadows ${SHADOWS}`, 'a scene with no "skyController"', ({ cast }) => !cast.of('skyController')),
    needs(SHADOWS, '"castShadows": true', ({ own }) => own.castShadows === true),
    needs('shadowDistance', 'a "type" of "directional"', ({ own }) => isDirectional(own)),
  ],
  render: [
    needs('type', 'no "model", which is drawn instead', ({ own }) => !own.model || own.type === 'asset'),
    needs(
      'colour finish glow solid',
      'a "model", or a shape as its "type"',
      ({ own, cast }) => cast.hasOwn || Boolean(own.model) || (own.type ?? 'asset') !== 'asset',
    ),
    needs('layers', ENGINE_DRAWS, engineDraws),
  ],
};

const entity = conditionsOn<SceneEntity, SceneEntity | undefined>();
const isRig = (one?: SceneEntity): boolean => Boolean(one?.components.script?.scripts.cameraRig?.enabled);

/** On an entity's own keys. The `item` is its parent. */
export const ENTITY_CONDITIONS = [
  entity(
    'position rotation',
    'an entity that "cameraRig" does not move. The player starts at the "start" of "playerController"',
    ({ own, item }) => !isRig(own) && !(own.components.camera && isRig(item)),
  ),
];
