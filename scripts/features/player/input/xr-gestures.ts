import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import type { Pointer } from '../../../engine/xr/tracking';
import type { InputDevice } from '../sim/intents';
import { signedDegrees } from '../sim/room';
import type { Device, InputContext } from './device';

/** A hand that is rolled farther than this, either way, has its palm up. */
const PALM_UP_DEGREES = 120;
const TWIST_DEGREES = 50;
/** A gaze this steep would only teleport onto the spot, so it is free to mean the menu. */
const SKYWARD_SINE = 0.85;
const DEVICE_NAMES = { controller: 'controllers', hand: 'hands', gaze: 'gaze' } as const;
const VR_DEVICES = new Set<InputDevice>(Object.values(DEVICE_NAMES));

/** How far a hand is rolled about its own length from palm down, clockwise as its owner sees it. */
function rollDegrees({ wrist }: Pointer): number {
  const { x, y, z, w } = wrist.rotation;
  return Math.atan2(-2 * (x * y + w * z), 1 - 2 * (x * x + z * z)) / RADIANS_PER_DEGREE;
}

function asksForMenu(pointer: Pointer): boolean {
  if (pointer.kind === 'gaze') return pointer.direction.y > SKYWARD_SINE;
  return pointer.kind === 'hand' && Math.abs(rollDegrees(pointer)) > PALM_UP_DEGREES;
}

/**
 * Pinches, and the triggers of controllers that have no stick: hold to aim a teleport, and let go to take it.
 * Twisting the wrist meanwhile turns instead, for a player who cannot turn their chair.
 */
export class XrGestures implements Device {
  private holding: number | null = null;
  private startRollDegrees = 0;
  private twisted = false;
  /** What the player goes back to on leaving VR. */
  private screenDevice: InputDevice = 'keyboard';

  constructor(private readonly context: InputContext) {}

  read(): void {
    const { tracking, requests, intents } = this.context.stage;
    if (!VR_DEVICES.has(intents.device)) this.screenDevice = intents.device;
    else if (!tracking.active) intents.device = this.screenDevice;
    if (!tracking.active || !tracking.focused) {
      this.holding = null;
      return;
    }
    for (let index = tracking.pointers.length - 1; index >= 0; index--) {
      const pointer = tracking.pointers[index];
      if (pointer.kind === 'none') continue;
      intents.device = DEVICE_NAMES[pointer.kind];
      if (!pointer.pressed || pointer.stick.present) continue;
      if (asksForMenu(pointer)) intents.menu = true;
      else this.begin(pointer, index);
    }
    if (requests.pointersClaimed) this.holding = null;
    if (this.holding !== null) this.hold(tracking.pointers[this.holding]);
  }

  private begin(pointer: Pointer, index: number): void {
    this.holding = index;
    this.startRollDegrees = rollDegrees(pointer);
    this.twisted = false;
  }

  private hold(pointer: Pointer): void {
    const { stage, turning } = this.context;
    const twist = signedDegrees(rollDegrees(pointer) - this.startRollDegrees);
    if (pointer.selecting && Math.abs(twist) > TWIST_DEGREES) {
      this.twisted = true;
      turning.push += Math.sign(twist);
    }
    if (!this.twisted && (pointer.selecting || pointer.released)) {
      stage.intents.aimingPointer = this.holding;
      stage.intents.teleport = pointer.released;
    }
    if (!pointer.selecting) this.holding = null;
  }
}
