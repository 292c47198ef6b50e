import { length2, RADIANS_PER_DEGREE, ramp } from '../../../core/math/scalar';
import { LEFT, type Pointer, RIGHT } from '../../../engine/xr/tracking';
import { addPush, type Device, type InputContext, Press } from './device';

/** Below this much of a level direction, a controller points too nearly up or down to steer by. */
const LEAST_LEVEL_AIM = 0.2;

/** A headset's two controllers: one moves, and the other turns, teleports and winds the clock. */
export class XrSticks implements Device {
  private readonly weather = new Press();
  private readonly menu = new Press();
  /** What a push of the turning stick is for. That is settled as it leaves the middle, and holds until it returns. */
  private gesture: 'none' | 'turn' | 'aim' | 'scrub' | 'spent' = 'none';
  private moverAims = false;

  constructor(private readonly context: InputContext) {}

  read(): void {
    const { tracking, preferences, intents } = this.context.stage;
    if (!tracking.active || !tracking.focused) {
      this.gesture = 'spent';
      this.moverAims = false;
      return;
    }
    const moverSide = preferences.leftHanded ? RIGHT : LEFT;
    const turnerSide = preferences.leftHanded ? LEFT : RIGHT;
    const mover = tracking.pointers[moverSide];
    const turner = tracking.pointers[turnerSide];
    if (preferences.movement === 'smooth') this.walk(mover);
    this.moverAims = preferences.movement === 'teleport' && this.aim(mover, moverSide, this.moverAims);
    this.readTurner(turner, turnerSide);

    intents.sprint ||= mover.buttons.grip || (turner.buttons.grip && this.gesture !== 'scrub');
    intents.jump ||= mover.buttons.lower || mover.buttons.stick || turner.buttons.stick;
    if (this.weather.began(turner.buttons.lower)) intents.weather = 'next';
    // With one controller, its upper button is the only way to the menu.
    if (this.menu.began((mover.kind === 'controller' ? mover : turner).buttons.upper)) intents.menu = true;
  }

  private walk({ stick, direction }: Pointer): void {
    const { stage, settings } = this.context;
    const byHand = stage.preferences.steering === 'hand' && length2(direction.x, direction.z) > LEAST_LEVEL_AIM;
    const turn = byHand
      ? Math.atan2(direction.x, -direction.z) - stage.tracking.headTurnDegrees * RADIANS_PER_DEGREE
      : 0;
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    addPush(stage.intents, stick.x * cos + stick.y * sin, stick.y * cos - stick.x * sin, settings.stickDeadZone);
  }

  /** Aims from a push ahead until the stick is let go. Returns whether it is still aiming. */
  private aim({ stick }: Pointer, side: number, aiming: boolean): boolean {
    const { stage, settings } = this.context;
    if (!stick.present || stage.requests.pointersClaimed) return false;
    if (!aiming && stick.y < settings.snapThreshold) return false;
    const letGo = this.atRest(stick);
    stage.intents.aimingPointer = side;
    stage.intents.teleport = letGo;
    return !letGo;
  }

  private readTurner(turner: Pointer, side: number): void {
    const { stage, settings, turning } = this.context;
    const { x, y } = turner.stick;
    const lengthwise = Math.abs(y) >= settings.snapThreshold && Math.abs(y) > Math.abs(x);
    if (lengthwise && turner.buttons.grip) this.gesture = 'scrub';
    else if (this.gesture === 'none' && lengthwise && y > 0) this.gesture = 'aim';
    else if (this.gesture === 'none' && Math.abs(x) >= settings.snapThreshold) this.gesture = 'turn';

    if (this.gesture === 'aim') {
      if (!this.aim(turner, side, true)) this.gesture = 'spent';
    } else if (this.gesture === 'scrub') {
      if (turner.buttons.grip) stage.intents.scrubTime += Math.sign(y) * ramp(settings.stickDeadZone, 1, Math.abs(y));
    } else if (Math.abs(x) >= Math.abs(y)) {
      turning.push += x;
    }
    if (this.atRest(turner.stick)) this.gesture = 'none';
  }

  private atRest({ x, y }: Pointer['stick']): boolean {
    return length2(x, y) < this.context.settings.snapThreshold / 2;
  }
}
