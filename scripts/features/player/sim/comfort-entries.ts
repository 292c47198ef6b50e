import type { Stage } from '../../../core/stage';
import { PLAYER_VOLUMES } from '../../../engine/audio/sound-state';
import { attributeEntry, type MenuEntry } from '../../menu/sim';
import { type Preferences, preferenceAttributes } from './preferences';

/** The player's preferences. Those of a headset show in VR, and those of a screen outside it. */
export function comfortEntries({ preferences, view, intents }: Stage): MenuEntry[] {
  const entry = (name: keyof Preferences, label: string, shown?: () => boolean, step?: number): MenuEntry =>
    attributeEntry(preferences, preferenceAttributes, name, { label, shown, saveAs: name, ...(step && { step }) });
  const inVr = (): boolean => view.inVr;
  const onScreen = (): boolean => !view.inVr;
  return [
    entry('lookSensitivity', 'Look speed', onScreen, 0.25),
    entry('invertLook', 'Invert looking', onScreen),
    entry('bobOnScreen', 'Head bob', onScreen),
    entry('movement', 'Movement', inVr),
    entry('turning', 'Turning'),
    entry('snapDegrees', 'Snap angle', () => preferences.turning === 'snap', 5),
    entry('smoothTurnSpeed', 'Turning speed', () => preferences.turning === 'smooth', 10),
    entry('vignette', 'Vignette', inVr),
    entry('steering', 'Steer by', inVr),
    entry('seated', 'Seated', inVr),
    entry('leftHanded', 'Left-handed'),
    entry('bobInVr', 'Head bob', inVr),
    entry('haptics', 'Vibration', () => view.inVr || intents.device === 'gamepad'),
    entry('creatures', 'Peeking creatures'),
  ];
}

export function soundEntries({ sound }: Stage): MenuEntry[] {
  const labels = { master: 'Volume', ambience: 'Nature', effects: 'Steps and orbs', muted: 'Mute' };
  return Object.entries(labels).map(([name, label]) =>
    attributeEntry(sound.volumes, PLAYER_VOLUMES, name as keyof typeof labels, { label, saveAs: `sound.${name}` }),
  );
}
