import { damp, TAU } from '../../../core/math/scalar';
import type { MovementSettings } from '../movement-attributes';
import type { PlayerState } from './player-state';

const FADE_RATE = 10;
/** The bob is level and on its way down here, so the first step comes soon and starts without a jolt. */
const RESTING_PHASE = 0.75;

/** Counts steps and strokes, each at the bottom of a bob. Steps go by distance, so pushing at a trunk takes none. */
export class Rhythm {
  private stepPhase = RESTING_PHASE;
  private strokePhase = RESTING_PHASE;
  private stepping = 0;
  private floating = 0;

  constructor(private readonly settings: MovementSettings) {}

  /** Returns how far the eyes are raised. A skier who is `pushing` takes level steps, at no more than a walk's rate. */
  advance(player: PlayerState, pushing: boolean, dt: number): number {
    const { bob, swimming, walkSpeed } = this.settings;
    const onFoot = player.gait === 'walking' || player.gait === 'sprinting';
    const afloat = player.gait === 'swimming';
    const pace = Math.min(1, player.speed / walkSpeed);
    this.stepping = damp(this.stepping, onFoot ? pace : 0, FADE_RATE, dt);
    this.floating = damp(this.floating, afloat ? 1 : 0, FADE_RATE, dt);

    if (onFoot) this.stepPhase += (bob.frequency * player.speed * dt) / walkSpeed;
    else if (player.gait === 'skiing' && pushing) this.stepPhase += bob.frequency * pace * dt;
    else if (this.stepping < 0.01) this.stepPhase = RESTING_PHASE;
    player.steps += Math.floor(this.stepPhase);
    this.stepPhase %= 1;

    if (afloat) this.strokePhase += swimming.bobFrequency * dt;
    if (pushing && player.speed > 0) player.strokes += Math.floor(this.strokePhase);
    this.strokePhase %= 1;

    const step = bob.height * this.stepping * Math.cos(TAU * this.stepPhase);
    return -step - swimming.bobHeight * this.floating * Math.cos(TAU * this.strokePhase);
  }
}
