import { length2, RADIANS_PER_DEGREE, ramp } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import type { InputSettings } from '../input-attributes';
import type { Intents } from '../sim/intents';
import type { Turning } from './turning';

/** What every device is given. */
export interface InputContext {
  readonly stage: Stage;
  readonly settings: InputSettings;
  readonly turning: Turning;
  /** Aborted when the device is to stop listening. */
  readonly signal: AbortSignal;
}

export interface Device {
  /** Adds what the player asks for in this frame to the stage's intents. */
  read(dt: number): void;
}

/** Adds a stick's push, rising from nothing at the edge of its dead zone. Returns whether there was one. */
export function addPush(intents: Intents, right: number, ahead: number, deadZone: number): boolean {
  const length = length2(right, ahead);
  if (!(length > deadZone)) return false;
  const share = ramp(deadZone, 1, length) / length;
  intents.strafe += right * share;
  intents.forward += ahead * share;
  return true;
}

export function addLook({ intents, preferences }: Stage, rightDegrees: number, downDegrees: number): void {
  intents.turnDegrees += rightDegrees * preferences.lookSensitivity;
  intents.pitchDegrees += downDegrees * preferences.lookSensitivity * (preferences.invertLook ? 1 : -1);
}

export function degreesPerPixel(settings: InputSettings): number {
  return settings.mouseSensitivity / RADIANS_PER_DEGREE;
}

/** Turns a held button into one press. */
export class Press {
  private held = false;

  began(held: boolean): boolean {
    const began = held && !this.held;
    this.held = held;
    return began;
  }
}
