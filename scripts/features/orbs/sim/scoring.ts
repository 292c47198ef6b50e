import { length2 } from '../../../core/math/scalar';
import { distanceBetween } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { LEFT, RIGHT, type Side } from '../../../engine/xr/tracking';
import { pulseController } from '../../player/sim';
import type { OrbSettings } from '../orb-attributes';
import type { Orb } from './score-state';

/** Gives a point for each orb that is walked into or reached for, and takes points for sprinting. */
export class Scoring {
  private sprintSeconds = 0;
  private toldOfRunningOut = false;

  constructor(
    private readonly stage: Stage,
    private readonly settings: OrbSettings,
  ) {}

  /** Returns the orb that was collected, if any. */
  collect(): Readonly<Orb> | null {
    const { score, player, requests } = this.stage;
    const { nearby } = score;
    const { collectRadius, handRadius } = this.settings;
    for (let index = 0; nearby && index < nearby.count; index++) {
      const orb = nearby.orbs[index];
      const hand = this.handOn(orb, handRadius);
      const walkedInto = length2(orb.x - player.position.x, orb.z - player.position.z) < collectRadius;
      if ((hand === null && !walkedInto) || !score.taken.take(orb.column, orb.row)) continue;
      score.points += this.settings.points;
      score.collected++;
      if (score.points % this.settings.fanfareEvery < this.settings.points) score.fanfares++;
      score.lastOrb.x = orb.x;
      score.lastOrb.y = orb.y;
      score.lastOrb.z = orb.z;
      this.toldOfRunningOut = false;
      if (hand !== RIGHT) pulseController(requests, LEFT, 0.5, 0.08);
      if (hand !== LEFT) pulseController(requests, RIGHT, 0.5, 0.08);
      return orb;
    }
    return null;
  }

  /** A sprint goes on with no points left. The player hears of it once, until they have another. */
  chargeForSprint(dt: number): void {
    const { score, player } = this.stage;
    const { sprintSecondsPerPoint } = this.settings;
    if (!player.sprinting || sprintSecondsPerPoint === 0) return;
    this.sprintSeconds = score.points > 0 ? this.sprintSeconds + dt : 0;
    if (this.sprintSeconds >= sprintSecondsPerPoint) {
      this.sprintSeconds -= sprintSecondsPerPoint;
      score.points--;
    }
    if (score.points > 0 || this.toldOfRunningOut) return;
    this.toldOfRunningOut = true;
    score.timesRunOut++;
  }

  private handOn(orb: Readonly<Orb>, radius: number): Side | null {
    const { hands } = this.stage.view;
    for (let side = LEFT; side <= RIGHT; side++) {
      if (hands[side].tracked && distanceBetween(hands[side].fingertip, orb) < radius) return side as Side;
    }
    return null;
  }
}
