import { component } from '../../core/component';
import { conditionsOn } from '../../core/conditions';
import { clamp, length2 } from '../../core/math/scalar';
import { menuOf } from '../menu/sim';
import type { Device, InputContext } from './input/device';
import { Gamepads } from './input/gamepad';
import { Keyboard } from './input/keyboard';
import { Mouse } from './input/mouse';
import { TouchScreen } from './input/touch-screen';
import { Turning } from './input/turning';
import { XrGestures } from './input/xr-gestures';
import { shakeController } from './input/xr-haptics';
import { XrSticks } from './input/xr-sticks';
import { inputAttributes } from './input-attributes';
import { clearIntents } from './sim/intents';

/** Reads every device, and publishes what the player asks for. */
export class PlayerInput extends component('playerInput', inputAttributes) {
  static readonly runsAfter = ['headset'];
  static readonly standIns = [{ saveAs: 'snapDegrees', attributes: ['snapDegrees'] }];
  static readonly conditions = [
    conditionsOn<{ touch: { enabled: boolean } }>()(
      'touch.joystickRadius touch.deadZone touch.lookFactor',
      '"enabled": true in "touch"',
      ({ own }) => own.touch.enabled,
    ),
  ];

  private turning!: Turning;
  private devices!: Device[];

  override initialize(): void {
    const { stage } = this;
    const { canvas } = this.app.graphicsDevice;
    const listening = new AbortController();
    if (!menuOf(stage).remembered.has('snapDegrees')) stage.preferences.snapDegrees = this.snapDegrees;
    this.turning = new Turning(this, stage.preferences);
    const context: InputContext = { stage, settings: this, turning: this.turning, signal: listening.signal };
    this.devices = [
      new Keyboard(context),
      new Mouse(context, canvas),
      new XrSticks(context),
      new XrGestures(context),
      new Gamepads(context),
    ];
    if (this.touch.enabled) this.devices.push(new TouchScreen(context, canvas));
    this.on('disable', () => clearIntents(stage.intents));
    this.once('destroy', () => {
      listening.abort();
      clearIntents(stage.intents);
    });
  }

  override update(dt: number): void {
    const { intents, requests, preferences, locks } = this.stage;
    clearIntents(intents);
    for (let i = 0; i < this.devices.length; i++) this.devices[i].read(dt);
    intents.turnDegrees += this.turning.take(dt);
    intents.scrubTime = locks.clock ? 0 : clamp(intents.scrubTime, -1, 1);
    if (locks.weather) intents.weather = null;
    const excess = Math.max(1, length2(intents.forward, intents.strafe));
    intents.forward /= excess;
    intents.strafe /= excess;

    for (let side = 0; side < requests.pulses.length; side++) {
      const pulse = requests.pulses[side];
      if (pulse.strength > 0 && preferences.haptics) shakeController(this.app.xr, side, pulse.strength, pulse.seconds);
      pulse.strength = pulse.seconds = 0;
    }
  }
}
