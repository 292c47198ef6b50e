import { HEADROOM_METRES } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { MovementSettings } from '../movement-attributes';
import { Surroundings } from './surroundings';

/** Two places that are both clear of a wall, and on either side of it, are at least two radii apart. */
const LONGEST_MOVE_RADII = 1.8;

/** The room that a player takes up, and whether there is that much where their feet would be. */
export class Clearance extends Surroundings {
  /** A swimmer needs as much headroom over the water as a walker does over a floor. */
  waterY = -Infinity;

  constructor(private readonly settings: Pick<MovementSettings, 'radius' | 'stepHeight'>) {
    super();
  }

  fits(x: number, feetY: number, z: number, slack = 0): boolean {
    return !this.blocks(x, z, feetY + this.settings.stepHeight, this.headY(feetY), slack);
  }

  /** Pushes `place` to where the player fits. */
  free(place: Point, feetY: number): boolean {
    return this.pushOut(place, feetY + this.settings.stepHeight, this.headY(feetY));
  }

  /** The same for one who comes `from` a place nearby, and so must not end up through a wall. */
  slide(from: Readonly<Point>, place: Point, feetY: number): boolean {
    return (
      this.free(place, feetY) && length2(place.x - from.x, place.z - from.z) < LONGEST_MOVE_RADII * this.settings.radius
    );
  }

  private headY(feetY: number): number {
    return Math.max(feetY, this.waterY) + Math.max(HEADROOM_METRES, this.settings.stepHeight + 0.1);
  }
}
