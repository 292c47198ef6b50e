import type { Scene } from '../../../scene/scene-format';
import { EFFECT_NAMES } from '../../effects/sim';
import type { SettingValue } from './menu-entries';

type Rival = readonly [script: string, ...attributes: string[]];

/** The attributes that each saved choice stands in for. */
function rivalsIn(sceneName: string): Record<string, Rival> {
  return {
    [`seed.${sceneName}`]: ['chunkStreamer', 'seed'],
    [`season.${sceneName}`]: ['vegetation', 'season'],
    [`weather.${sceneName}`]: ['weatherDriver', 'startWeather', 'automatic'],
    [`hour.${sceneName}`]: ['skyController', 'fixedHour', 'startHour'],
    softenFlashes: ['weatherDriver', 'softenFlashes'],
    snapDegrees: ['playerInput', 'snapDegrees'],
    'hud.minimap': ['hud', 'minimap'],
    'hud.readout': ['hud', 'readout'],
    'headset.antialiasing': ['headset', 'antialiasing'],
    ...Object.fromEntries(EFFECT_NAMES.map((name) => [`effects.${name}`, ['desktopEffects', name] as const])),
  };
}

/** What a scene says, as text, of each thing that the menu can also choose, by the name that the choice is saved under. */
export function rivalValues({ entities }: Scene, sceneName: string): Map<string, string> {
  const said = ([script, ...names]: Rival): string => {
    const [found] = Object.values(entities).flatMap(({ components }) => components.script?.scripts[script] ?? []);
    return JSON.stringify(names.map((name) => found?.attributes[name]));
  };
  return new Map(Object.entries(rivalsIn(sceneName)).map(([name, rival]) => [name, said(rival)]));
}

/** Soft lightning may be a matter of health, so no scene takes it from a player who asked for it. */
export function yieldsToScene(name: string, value: SettingValue): boolean {
  return !(name === 'softenFlashes' && value === true);
}
