import { ramp } from '../../../core/math/scalar';
import { LEFT, RIGHT } from '../../../engine/xr/tracking';
import { addLook, addPush, type Device, type InputContext, Press } from './device';

/** Places in the standard mapping, by their names on an Xbox pad. */
const BUTTON = { a: 0, y: 3, lb: 4, rb: 5, lt: 6, rt: 7, start: 9, stick: 10, up: 12, down: 13, left: 14, right: 15 };
const ZOOM_DOUBLINGS_PER_SECOND = 1.5;
/**
 * While a page listens for pads, the browser polls for them 250 times a second. A player who has moved with a headset's
 * controllers within this long has no hand free for one.
 */
const HANDS_FREE_SECONDS = 4;

function down(pad: Gamepad, button: number): number {
  return pad.buttons[button]?.pressed ? 1 : 0;
}

function connectedPads(): readonly (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // A page that embeds this one may forbid gamepads, and an insecure one may have none.
    return [];
  }
}

/** Only pads with the standard mapping count: a wheel or a throttle rests with its axes hard over. */
export class Gamepads implements Device {
  /** Asking for the pads makes garbage, so nobody asks until there is one. */
  private connected = false;
  private readonly weather = new Press();
  private readonly menu = new Press();
  private listening = false;
  private controllersIdleSeconds = HANDS_FREE_SECONDS;

  constructor(private readonly context: InputContext) {
    this.listen(true);
  }

  /** Call it after the headset's controllers have been read. */
  read(dt: number): void {
    this.controllersIdleSeconds = this.controllersInUse ? 0 : this.controllersIdleSeconds + dt;
    this.listen(this.connected || this.controllersIdleSeconds >= HANDS_FREE_SECONDS);
    if (!this.connected) return;
    const { intents } = this.context.stage;
    const pads = connectedPads();
    let weather = 0;
    let menu = 0;
    for (let i = 0; i < pads.length; i++) {
      const pad = pads[i];
      if (pad?.mapping !== 'standard') continue;
      this.readPad(pad, dt);
      this.rumble(pad);
      weather += down(pad, BUTTON.y);
      menu += down(pad, BUTTON.start);
    }
    if (this.weather.began(weather > 0)) intents.weather = 'next';
    if (this.menu.began(menu > 0)) intents.menu = true;
  }

  private get controllersInUse(): boolean {
    const { device, forward, strafe, scrubTime, aimingPointer } = this.context.stage.intents;
    return device === 'controllers' && (forward !== 0 || strafe !== 0 || scrubTime !== 0 || aimingPointer !== null);
  }

  private listen(wanted: boolean): void {
    if (wanted === this.listening) return;
    this.listening = wanted;
    for (const type of ['gamepadconnected', 'gamepaddisconnected']) {
      if (wanted) window.addEventListener(type, this.count, { signal: this.context.signal });
      else window.removeEventListener(type, this.count);
    }
    if (wanted) this.count();
  }

  private readonly count = (): void => {
    this.connected = connectedPads().some(Boolean);
  };

  private readPad(pad: Gamepad, dt: number): void {
    const { stage, settings, turning } = this.context;
    const { intents } = stage;
    const { axes } = pad;
    if (addPush(intents, axes[0], -axes[1], settings.stickDeadZone)) intents.device = 'gamepad';
    if (stage.tracking.active) turning.push += axes[2] ?? 0;
    else addLook(stage, this.lookSpeed(axes[2]) * dt, this.lookSpeed(axes[3]) * dt);
    turning.push += down(pad, BUTTON.rb) - down(pad, BUTTON.lb);
    intents.jump ||= down(pad, BUTTON.a) > 0;
    intents.sprint ||= down(pad, BUTTON.lt) + down(pad, BUTTON.rt) + down(pad, BUTTON.stick) > 0;
    intents.scrubTime += down(pad, BUTTON.right) - down(pad, BUTTON.left);
    intents.zoom += (down(pad, BUTTON.down) - down(pad, BUTTON.up)) * ZOOM_DOUBLINGS_PER_SECOND * dt;
  }

  /** Squared, for a fine aim near the middle. */
  private lookSpeed(axis = 0): number {
    const { stickDeadZone, gamepadLookSpeed } = this.context.settings;
    return Math.sign(axis) * ramp(stickDeadZone, 1, Math.abs(axis)) ** 2 * gamepadLookSpeed;
  }

  private rumble(pad: Gamepad): void {
    const { requests, preferences, intents } = this.context.stage;
    const left = requests.pulses[LEFT];
    const right = requests.pulses[RIGHT];
    if (left.strength + right.strength === 0 || !preferences.haptics || intents.device !== 'gamepad') return;
    const duration = 1000 * Math.max(left.seconds, right.seconds);
    const effect = { duration, strongMagnitude: left.strength, weakMagnitude: right.strength };
    pad.vibrationActuator?.playEffect('dual-rumble', effect).catch(() => {});
  }
}
