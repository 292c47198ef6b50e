import type { Span } from '../../../core/attributes';
import type { Random } from '../../../core/math/random';
import { lerp, ramp } from '../../../core/math/scalar';
import type { Patch } from '../../../engine/audio/patch';
import { Takes } from '../../../engine/audio/takes';
import type { Surface } from '../sim/player-state';
import type { Footfall } from './footfall';
import { SQUELCHING_WETNESS } from './grass-step';
import { STEPS } from './landing';

export interface StepSettings {
  readonly grassPitch: number;
  readonly rockPitch: number;
  readonly pitchVariation: number;
  readonly toeSeconds: Span;
}

/** The share of a step's variation in pitch that is left to its playing, so that a take never comes twice alike. */
const SPEED_SHARE = 0.1;

/** Steps on every surface, each varied within the settings. */
export class StepTakes {
  private takes: Record<Surface | 'wetGrass', Takes> | null = null;
  private recordedWith = '';

  constructor(
    private readonly random: Random,
    private readonly settings: StepSettings,
  ) {}

  /** Until it resolves, steps are synthesised as they fall. */
  async record(): Promise<void> {
    const on = (surface: Surface, wetness = 0): Takes =>
      new Takes(this.random, (patch) => STEPS[surface](patch, this.footfall(surface, wetness, 1 - SPEED_SHARE)));
    this.recordedWith = this.tuning;
    this.takes = {
      grass: on('grass'),
      wetGrass: on('grass', 1),
      rock: on('rock'),
      water: on('water'),
      snow: on('snow'),
    };
    await Promise.all(Object.values(this.takes).map(({ recorded }) => recorded));
  }

  /** Damp grass squelches under some steps, and sodden grass under all. */
  play(patch: Patch, surface: Surface, wetness: number): void {
    if (this.takes && this.recordedWith !== this.tuning) void this.record();
    const squelches = surface === 'grass' && this.random() < ramp(SQUELCHING_WETNESS, 1, wetness);
    const take = this.takes?.[squelches ? 'wetGrass' : surface].next();
    if (take) patch.replay(take, this.strayed(SPEED_SHARE));
    else STEPS[surface](patch, this.footfall(surface, wetness));
  }

  /** `share` is how much of the variation in pitch to use. */
  footfall(surface: Surface, wetness: number, share = 1): Footfall {
    const { grassPitch, rockPitch, toeSeconds } = this.settings;
    const pitch = surface === 'grass' ? grassPitch : surface === 'rock' ? rockPitch : 1;
    const lateness = this.random() * (surface === 'rock' ? 0.25 : 1);
    return { pitch: pitch * this.strayed(share), toeSeconds: lerp(toeSeconds[0], toeSeconds[1], lateness), wetness };
  }

  private strayed(share: number): number {
    return 1 + share * this.settings.pitchVariation * (this.random() * 2 - 1);
  }

  private get tuning(): string {
    const { grassPitch, rockPitch, pitchVariation, toeSeconds } = this.settings;
    return `${grassPitch} ${rockPitch} ${pitchVariation} ${toeSeconds[0]} ${toeSeconds[1]}`;
  }
}
