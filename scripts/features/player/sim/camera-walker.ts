import { settingsFrom } from '../../../core/attributes';
import type { Ground } from '../../../core/ground';
import { length2, RADIANS_PER_DEGREE, wrap } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { movementAttributes } from '../movement-attributes';
import { type Footing, MOVING_METRES_PER_SECOND, surfaceUnder } from './footing';
import type { Gait } from './player-state';
import { Rhythm } from './rhythm';
import { slopeAt } from './surroundings';

/** An eye that is higher than this over our land or water has no feet on it. */
const TALLEST_METRES = 3;
/** A camera that is faster than this is being flown, or has been put somewhere else. */
const FASTEST_METRES_PER_SECOND = 20;

/** Writes `stage.player` for a camera that someone else's code moves, as if a walker carried it. */
export class CameraWalker implements Footing {
  readonly feet = point();
  waterDepth = 0;
  landY = 0;
  supportY = 0;
  private readonly slope = point();
  private readonly settings = settingsFrom(movementAttributes);
  private readonly rhythm = new Rhythm(this.settings);

  constructor(private readonly stage: Stage) {}

  get ground(): Ground {
    return this.stage.ground;
  }

  slopeNear(x: number, z: number): Readonly<Point> {
    return slopeAt(this.ground, x, z, this.slope);
  }

  /** Call it after `stage.view` has been written. */
  update(dt: number): void {
    const { feet, ground } = this;
    const { player, view } = this.stage;
    const { eye, forward } = view;
    const speed = dt > 0 ? length2(eye.x - feet.x, eye.z - feet.z) / dt : 0;
    feet.y = this.landY = this.supportY = ground.heightAt(eye.x, eye.z);
    this.waterDepth = ground.waterAt(eye.x, eye.z)?.depth ?? 0;
    player.position.x = feet.x = eye.x;
    player.position.z = feet.z = eye.z;
    player.position.y = player.floorY = feet.y + this.waterDepth;
    player.headingDegrees = wrap(Math.atan2(forward.z, forward.x) / RADIANS_PER_DEGREE, 360);
    player.speed = speed > MOVING_METRES_PER_SECOND && speed < FASTEST_METRES_PER_SECOND ? speed : 0;
    player.gait = this.gait();
    // From the air, no wake is left on the water.
    player.surface = player.gait === 'airborne' ? 'grass' : surfaceUnder(this);
    this.rhythm.advance(player, true, dt);
  }

  private gait(): Gait {
    const { player, view, chunks } = this.stage;
    // With no land of ours, the floor is the app's own, at a height that is not known here.
    if (chunks && view.eye.y - player.floorY > TALLEST_METRES) return 'airborne';
    if (this.waterDepth > this.settings.swimming.depth) return 'swimming';
    return player.speed > 0 ? 'walking' : 'standing';
  }
}
