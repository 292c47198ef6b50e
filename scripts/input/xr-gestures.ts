import type { Pointer } from '../state/tracking';
import type { Device, InputContext } from './device';

const PALM_UP_COSINE = 0.5;
/** A gaze this steep would only teleport onto the spot, so it is free to mean the menu. */
const SKYWARD_SINE = 0.85;
const DEVICE_NAMES = { controller: 'controllers', hand: 'hands', gaze: 'gaze' } as const;

function asksForMenu({ kind, wrist, direction }: Pointer): boolean {
  if (kind === 'gaze') return direction.y > SKYWARD_SINE;
  const { x, z } = wrist.rotation;
  const backOfHandRise = 1 - 2 * (x * x + z * z);
  return kind === 'hand' && backOfHandRise < -PALM_UP_COSINE;
}

/** Pinches, and the triggers of controllers that have no stick: hold to aim a teleport, and let go to take it. */
export class XrGestures implements Device {
  private aiming: number | null = null;

  constructor(private readonly context: InputContext) {}

  read(): void {
    const { tracking, requests, intents } = this.context.stage;
    if (!tracking.active || !tracking.focused) {
      this.aiming = null;
      return;
    }
    for (let index = tracking.pointers.length - 1; index >= 0; index--) {
      const pointer = tracking.pointers[index];
      if (pointer.kind === 'none') continue;
      intents.device = DEVICE_NAMES[pointer.kind];
      if (!pointer.pressed || pointer.stick.present) continue;
      if (asksForMenu(pointer)) intents.menu = true;
      else this.aiming = index;
    }
    if (this.aiming === null) return;
    const { selecting, released } = tracking.pointers[this.aiming];
    if ((selecting || released) && !requests.pointersClaimed) {
      intents.aimingPointer = this.aiming;
      intents.teleport = released;
    }
    if (!selecting || requests.pointersClaimed) this.aiming = null;
  }
}
