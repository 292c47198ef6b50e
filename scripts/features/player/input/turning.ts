import { clamp, ramp } from '../../../core/math/scalar';
import type { InputSettings } from '../input-attributes';
import type { Preferences } from '../sim/preferences';

/** Turns the push of keys and sticks into snaps with a cooldown, or into a steady turn. */
export class Turning {
  /** Devices add to these in each frame. Positive is clockwise. */
  push = 0;
  /** Fresh presses of a key. Unlike a stick that wavers at its threshold, each is meant, so none has to wait. */
  taps = 0;
  private waitSeconds = 0;

  constructor(
    private readonly settings: InputSettings,
    private readonly preferences: Preferences,
  ) {}

  /** Returns the degrees to turn in this frame. */
  take(dt: number): number {
    const { settings, preferences, taps } = this;
    const push = clamp(this.push, -1, 1);
    this.push = this.taps = 0;
    if (preferences.turning === 'smooth') {
      return Math.sign(push) * ramp(settings.stickDeadZone, 1, Math.abs(push)) * preferences.smoothTurnSpeed * dt;
    }
    // A wait that ends partway through a frame is carried over, so a held stick snaps as often at any frame rate.
    this.waitSeconds = this.waitSeconds > 0 ? this.waitSeconds - dt : 0;
    if (taps !== 0) {
      this.waitSeconds = settings.snapCooldownSeconds;
      return taps * preferences.snapDegrees;
    }
    if (this.waitSeconds > 0 || Math.abs(push) < settings.snapThreshold) return 0;
    this.waitSeconds += settings.snapCooldownSeconds;
    return Math.sign(push) * preferences.snapDegrees;
  }
}
