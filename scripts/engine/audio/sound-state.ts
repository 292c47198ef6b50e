import { flag, quantity, type Settings, settingsFrom } from '../../core/attributes';

/** The player's own volumes. Each multiplies the scene's level of the same name. */
export const PLAYER_VOLUMES = {
  master: quantity(1, [0, 1], '', 'The volume of everything.'),
  ambience: quantity(1, [0, 1], '', 'The volume of weather, water and wildlife.'),
  effects: quantity(1, [0, 1], '', 'The volume of footsteps and orbs.'),
  muted: flag(false, 'Turns all sound off.'),
};

export interface SoundState {
  /** Written by whatever lets the player choose them. Changes are heard at once. */
  readonly volumes: Settings<typeof PLAYER_VOLUMES>;
  /** From 0 out of earshot of water to 1 at its edge. Written by WaterSounds. */
  waterNearness: number;
}

export function createSoundState(): SoundState {
  return { volumes: settingsFrom(PLAYER_VOLUMES), waterNearness: 0 };
}
