import type { InputDevice } from './intents';
import type { Preferences } from './preferences';

export const DEEDS = ['Move', 'Look', 'Turn', 'Teleport', 'Sprint', 'Jump', 'Time', 'Weather', 'Menu'] as const;
export type Deed = (typeof DEEDS)[number];

/** How each thing is done with a device, as the player has set it up. Hints and the menu both say this. */
export function controlsFor(device: InputDevice, { leftHanded, movement }: Preferences): Partial<Record<Deed, string>> {
  const [mover, turner] = leftHanded ? ['right', 'left'] : ['left', 'right'];
  const [jump, weather, menu] = leftHanded ? ['A', 'X', 'B'] : ['X', 'A', 'Y'];
  switch (device) {
    case 'keyboard':
      return {
        Move: 'W A S D or the arrow keys',
        Look: 'Click and move the mouse, or drag',
        Turn: 'Q and E',
        Sprint: 'Hold Shift',
        Jump: 'Space',
        Time: 'Hold [ or ]',
        Weather: '1 to 5',
        Menu: 'Press M or Esc',
      };
    case 'gamepad':
      return {
        Move: 'Push the left stick',
        Look: 'Push the right stick',
        Sprint: 'Hold either trigger',
        Jump: 'A',
        Time: 'D-pad left and right',
        Weather: 'Y',
        Menu: 'Press Start, then use the left stick and A',
      };
    case 'touch':
      return {
        Move: 'Push the joystick',
        Look: 'Drag anywhere else',
        Sprint: 'Tap Run, and again to walk',
        Jump: 'Tap Jump',
        Menu: 'Tap the button in the top corner',
      };
    case 'controllers':
      return {
        Move: movement === 'smooth' ? `Push the ${mover} stick` : `Push the ${mover} stick ahead, aim and let go`,
        Turn: `Flick the ${turner} stick sideways`,
        Teleport: `Push the ${turner} stick ahead, aim and let go`,
        Sprint: 'Hold either grip',
        Jump: `${jump}, or press either stick`,
        Time: `Hold the ${turner} grip and push its stick`,
        Weather: weather,
        Menu: `Press ${menu}`,
      };
    case 'hands':
      return {
        Teleport: 'Pinch, aim the arc and let go',
        Turn: 'Pinch and twist your wrist',
        Menu: 'Pinch with your palm up',
      };
    case 'gaze':
      return { Teleport: 'Look at a spot and pinch', Menu: 'Look straight up and pinch' };
  }
}
