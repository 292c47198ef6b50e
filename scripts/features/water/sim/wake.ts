import type { Water } from '../../../core/ground';
import type { Point } from '../../../core/math/vector';

export const RINGS = 6;
const RING_SECONDS = 3;

/** The rings that spread from someone in the water, as `uRings` holds them: newest first. */
export class Wake {
  readonly packed = new Float32Array(4 * RINGS);
  private readonly rings = Array.from({ length: RINGS }, () => ({ x: 0, z: 0, age: RING_SECONDS, strength: 0 }));
  private newest = 0;

  get spreading(): boolean {
    return this.rings[this.newest].age < RING_SECONDS;
  }

  /** `stir` is 0 on dry land, and rises to 1 for a swimmer under way. The rings drift with the `flow`. */
  update(position: Point, origin: Point, stir: number, flow: Water['flow'] | undefined, dt: number): void {
    const { rings, packed } = this;
    if (stir > 0 && rings[this.newest].age >= RING_SECONDS / RINGS) {
      this.newest = (this.newest + 1) % RINGS;
      const ring = rings[this.newest];
      ring.x = position.x;
      ring.z = position.z;
      ring.age = 0;
      ring.strength = 0.2 * stir;
    }
    for (let place = 0; place < RINGS; place++) {
      const ring = rings[(this.newest + RINGS - place) % RINGS];
      ring.age = Math.min(RING_SECONDS, ring.age + dt);
      ring.x += (flow?.x ?? 0) * dt;
      ring.z += (flow?.z ?? 0) * dt;
      packed[4 * place] = ring.x - origin.x;
      packed[4 * place + 1] = ring.z - origin.z;
      packed[4 * place + 2] = ring.age;
      packed[4 * place + 3] = ring.strength * Math.min(1, ring.age * 6) * (1 - ring.age / RING_SECONDS) ** 2;
    }
  }
}
