import { flag, group, quantity, type Settings } from '../../core/attributes';

export const inputAttributes = {
  mouseSensitivity: quantity(0.002, [0.0001, 0.05], 'rad/px', 'How far the view turns as the mouse moves.'),
  stickDeadZone: quantity(0.15, [0, 0.9], '', 'A stick that is pushed less than this is at rest.'),
  snapDegrees: quantity(30, [10, 90], '°', 'The size of a snap turn, until the player chooses another in the menu.'),
  snapThreshold: quantity(0.5, [0.1, 0.95], '', 'How far a stick is pushed to snap a turn, aim or wind the clock.'),
  snapCooldownSeconds: quantity(0.3, [0.05, 2], 's', 'The wait between snap turns.'),
  gamepadLookSpeed: quantity(150, [10, 720], '°/s', "How fast a gamepad's right stick turns the view."),
  touch: group(
    {
      enabled: flag(true, 'Whether a touch brings up the joystick and its buttons.'),
      joystickRadius: quantity(58, [30, 150], 'px', "How far the joystick's knob travels."),
      deadZone: quantity(0.16, [0, 0.9], '', 'A joystick that is pushed less than this is at rest.'),
      lookFactor: quantity(1.25, [0.1, 10], '×', 'How much farther a finger turns the view than the mouse does.'),
    },
    'Playing on a phone or a tablet.',
  ),
};

export type InputSettings = Settings<typeof inputAttributes>;
