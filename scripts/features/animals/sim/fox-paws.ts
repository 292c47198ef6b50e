import { damp, length2, lerp, smoothstep, wrap } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { FoxBody } from './fox-body';
import { LEGS, PAW } from './fox-skeleton';

/** When in the stride each paw lands: right fore, left fore, right hind, left hind. */
const FOOTFALLS = {
  amble: [0.25, 0.75, 0, 0.5],
  trot: [0.5, 1, 0, 0.5],
  gallop: [0.5, 0.63, 0, 0.12],
};

/** Life-size lengths: how far the body passes over a planted paw, and the farthest that one is left from its home. */
const STANCE_METRES = 0.27;
const STRETCH_METRES = 0.19;
/** A standing fox moves a paw that is farther than this from its home. */
const UNTIDY_METRES = 0.025;

export interface Paw {
  /** The spot under it, in world metres. While it is planted, this does not change. */
  readonly position: Point;
  planted: boolean;
  /** How far through its swing it is, from 0 to 1, and how long the swing takes. */
  swing: number;
  swingSeconds: number;
  /** Where it left the ground, from its home under the body. */
  readonly liftedAt: Point;
}

/** The four paws. Each is planted on a spot of the world and stays there until it is lifted, so none can slide. */
export class FoxPaws {
  readonly paws: Paw[] = LEGS.map(() => ({
    position: point(),
    planted: true,
    swing: 0,
    swingSeconds: 1,
    liftedAt: point(),
  }));
  /** Through the stride, from 0 to 1. */
  phase = 0;
  /** How far the gait has blended from standing to moving, from an amble to a trot, and from that to a gallop. */
  moving = 0;
  trotting = 0;
  galloping = 0;
  private placements = -1;

  advance(body: FoxBody, dt: number): void {
    const { pace, scale, velocity } = body;
    this.moving = damp(this.moving, Number(body.gait !== 'survey'), 8, dt);
    this.trotting = damp(this.trotting, smoothstep(0.5, 1.2, pace), 6, dt);
    this.galloping = damp(this.galloping, Number(body.gait === 'run'), 5, dt);
    const stridesPerSecond = 1.5 + 1.7 * (1 - Math.exp(-pace / 2));
    const stanceShare = Math.min(0.62, (STANCE_METRES * stridesPerSecond) / Math.max(pace, 1e-3));
    this.phase = wrap(this.phase + stridesPerSecond * dt, 1);
    const north = Math.cos(body.heading) * scale;
    const east = Math.sin(body.heading) * scale;

    for (let leg = 0; leg < LEGS.length; leg++) {
      const paw = this.paws[leg];
      const { position, liftedAt } = paw;
      const rest = LEGS[leg][PAW];
      // A moving fox sets its paws nearly in one line.
      const aside = rest[2] * (1 - 0.35 * this.moving);
      const homeX = body.position.x + rest[0] * north - aside * east;
      const homeZ = body.position.z + rest[0] * east + aside * north;
      if (this.placements !== body.placements) {
        paw.planted = true;
        position.x = homeX;
        position.z = homeZ;
      }

      if (paw.planted) {
        const footfall = lerp(FOOTFALLS.amble[leg], FOOTFALLS.trot[leg], this.trotting);
        const phase = wrap(this.phase - lerp(footfall, FOOTFALLS.gallop[leg], this.galloping), 1);
        const strayed = length2(position.x - homeX, position.z - homeZ) / scale;
        const due = phase >= stanceShare && phase < 0.85 && strayed > UNTIDY_METRES;
        if (due || strayed > STRETCH_METRES) {
          const within = Math.min(1, STRETCH_METRES / strayed);
          paw.planted = false;
          paw.swing = 0;
          paw.swingSeconds = Math.min(0.3, Math.max(0.15, 1 - phase) / stridesPerSecond + dt / 2);
          liftedAt.x = (position.x - homeX) * within;
          liftedAt.z = (position.z - homeZ) * within;
        }
      }
      if (!paw.planted) {
        paw.swing = Math.min(1, paw.swing + dt / paw.swingSeconds);
        // It lands as far ahead of its home as it will be behind when it is next lifted.
        const leadSeconds = stanceShare / stridesPerSecond / 2;
        const share = smoothstep(0, 1, paw.swing);
        const overreach = -0.4 * this.galloping * Math.sin(2 * Math.PI * paw.swing);
        position.x = homeX + lerp(liftedAt.x, velocity.x * leadSeconds, share + overreach);
        position.z = homeZ + lerp(liftedAt.z, velocity.z * leadSeconds, share + overreach);
        paw.planted = paw.swing === 1;
      }
      position.y = body.floorAt(position.x, position.z);
    }
    this.placements = body.placements;
  }
}
