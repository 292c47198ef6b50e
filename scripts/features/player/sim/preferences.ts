import { choice, flag, quantity, type Settings, settingsFrom } from '../../../core/attributes';

/** The player's own choices. Their names are stored in saves, and their descriptions are shown in the menu. */
export const preferenceAttributes = {
  movement: choice('smooth', ['smooth', 'teleport'], 'In VR, whether the moving stick walks or aims a teleport.'),
  steering: choice('head', ['head', 'hand'], 'In VR, whether ahead is where you look or where the moving hand points.'),
  turning: choice('snap', ['snap', 'smooth'], 'Whether the turning stick and keys turn in steps or steadily.'),
  snapDegrees: quantity(30, [10, 90], '°', 'The size of one step of a snap turn.'),
  smoothTurnSpeed: quantity(90, [30, 240], '°/s', 'How fast a smooth turn goes.'),
  vignette: quantity(0.6, [0, 1], '', 'In VR, how far the edges of the view close in while you move.'),
  seated: flag(false, 'In VR, raises your eyes to standing height.'),
  leftHanded: flag(false, 'Swaps the two controllers, and the two sides of the touch controls.'),
  bobOnScreen: flag(true, 'On a screen, the view rises and falls with each step.'),
  bobInVr: flag(false, 'In VR, the view rises and falls with each step.'),
  lookSensitivity: quantity(1, [0.25, 4], '×', 'How fast a mouse, a finger or a gamepad turns the view.'),
  invertLook: flag(false, 'Pushing a mouse, a finger or a gamepad stick up looks down.'),
  haptics: flag(true, 'Controllers pulse.'),
  creatures: flag(true, 'A bear, a mountain lion and a rambler peek from behind trees.'),
};

/** Written by whatever offers the choices, and read afresh in every frame. */
export type Preferences = Settings<typeof preferenceAttributes>;

export function createPreferences(): Preferences {
  return settingsFrom(preferenceAttributes);
}
