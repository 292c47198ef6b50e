import { type DisplayDemand, FIRST_DEMAND } from '../../../engine/xr/tracking';
import { Adaptation, STEP } from './adaptation';
import { LOWEST_LEVEL } from './quality-levels';

/** What the display gives up before the world is thinned, from the last resort to where a session starts. */
const DEMANDS: readonly DisplayDemand[] = [
  ...[0.7, 0.8, 0.9, 1].map((resolution) => ({ ...FIRST_DEMAND, leastFoveation: 1, resolution })),
  FIRST_DEMAND,
];
/** A faster rate is proved by this many frames whose work would fit in this share of its period, bar a few. */
const PROOF_FRAMES = 720;
const ROOMY_SHARE = 0.8;
const MOST_TIGHT_FRAMES = 14;

/**
 * Adapts one session in a headset. The levels above the tier's are the display's, a step for each, so late frames cost
 * the faster rate first, then foveation, then resolution, and only then the world.
 */
export class HeadsetAdaptation extends Adaptation {
  private readonly demands: readonly DisplayDemand[];
  private readonly firstLevel: number;
  private proof: { frames: number; tight: number } | null = null;

  /** `fastRate` is a rate to rise to, if there is one. A `pinned` tier gives up nothing but that. */
  constructor(
    private readonly tier: number,
    private readonly fastRate: number | null,
    pinned: boolean,
  ) {
    const firstLevel = tier + (DEMANDS.length - 1) * STEP;
    super(firstLevel + (fastRate ? STEP : 0), pinned ? firstLevel : LOWEST_LEVEL, firstLevel);
    this.firstLevel = firstLevel;
    this.demands = fastRate ? [...DEMANDS, { ...FIRST_DEMAND, frameRate: fastRate }] : DEMANDS;
  }

  override get worldLevel(): number {
    return Math.min(this.level, this.tier);
  }

  get demand(): DisplayDemand {
    return this.demands[Math.max(0, Math.floor((this.level - this.tier) / STEP))];
  }

  /** Whether it wants `work` to be called. Timing the GPU costs a little, so it is not done all the while. */
  get proving(): boolean {
    return this.proof !== null;
  }

  /** Takes the longer of the main thread's and the GPU's time for a frame, or NaN if either is not known. */
  work(ms: number): void {
    const { proof, fastRate } = this;
    if (!proof || !fastRate) return;
    proof.frames++;
    if (!(ms <= (ROOMY_SHARE * 1000) / fastRate)) proof.tight++;
    if (proof.tight > MOST_TIGHT_FRAMES) this.cleanMs = 0;
    if (this.cleanMs === 0) this.proof = null;
  }

  /** Frames that are on time at one rate say nothing of a faster one. */
  protected override mayRise(): boolean {
    if (this.level < this.firstLevel) return true;
    this.proof ??= { frames: 0, tight: 0 };
    if (this.proof.frames < PROOF_FRAMES) return false;
    this.proof = null;
    return true;
  }

  /** 30 frames a second in a headset is every third refresh, and no power-saving mode. */
  protected override isHeldRate(): boolean {
    return false;
  }
}
