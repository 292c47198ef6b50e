import { type Attribute, quantity, type Span } from '../../core/attributes';
import { between, type Random } from '../../core/math/random';
import { TAU } from '../../core/math/scalar';
import { type Point, point } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import type { Mixer } from '../../engine/audio/mixer';

/** Watches the stage, and decides which sounds to play and when. It knows nothing of the engine. */
export abstract class Scape<Values> {
  constructor(
    protected readonly mixer: Mixer,
    protected readonly stage: Stage,
    protected readonly settings: Values,
  ) {}

  abstract update(dt: number): void;

  /** Fades out whatever would otherwise go on for ever. */
  stop(): void {}

  protected get random(): Random {
    return this.mixer.random;
  }

  protected within(span: Span): number {
    return between(this.random, span[0], span[1]);
  }

  /** A place near the player, `height` above their feet. The bearing is in radians. */
  protected around(metres: Span, height: Span, bearing = this.random() * TAU): Point {
    const { x, y, z } = this.stage.player.position;
    const distance = this.within(metres);
    return point(x + Math.cos(bearing) * distance, y + this.within(height), z + Math.sin(bearing) * distance);
  }
}

export function volume(of: string): Attribute<number> {
  return quantity(1, [0, 4], '', `The level of ${of}.`);
}

/** Counts down to something, in seconds of play. */
export class Countdown {
  constructor(public seconds = 0) {}

  /** True once the time is up, and until `seconds` is set again. */
  due(dt: number): boolean {
    this.seconds -= dt;
    return this.seconds <= 0;
  }

  /** True once in each `period`. */
  every(period: number, dt: number): boolean {
    if (!this.due(dt)) return false;
    this.seconds = period;
    return true;
  }
}

/** How often lasting sounds are steered. They ease between settings on the audio thread. */
export const STEER_SECONDS = 0.2;
