import { type GraphNode, Mat4, Vec3 } from 'playcanvas';
import type { Ground } from '../../../core/ground';
import { copyPoint, distanceBetween, point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { writeWorldPlace } from './placement';

/** Far from the origin a parent's small step does not show in a matrix, so each is measured afresh this often. */
const PATROL_FRAMES = 61;

const now = point();
let made = 0;

/** Where an entity is in the world. Following one that stands still costs a few comparisons. */
export class Anchor {
  readonly place = point(Number.NaN);
  /** Only its turn and scale are to be trusted. */
  readonly transform = new Mat4();
  private readonly step = new Vec3();
  private ground: Ground | undefined;
  private frames = made++;

  constructor(
    private readonly node: GraphNode,
    private readonly stage: Stage,
  ) {}

  /** Returns whether it has moved or turned, or the land has been changed. */
  follow(): boolean {
    const { node, stage, transform, step } = this;
    const same =
      this.ground === stage.ground &&
      transform.equals(node.getWorldTransform()) &&
      step.equals(node.getLocalPosition());
    if (same && ++this.frames % PATROL_FRAMES !== 0) return false;
    this.ground = stage.ground;
    transform.copy(node.getWorldTransform());
    step.copy(node.getLocalPosition());
    writeWorldPlace(node, stage, now);
    const moved = !same || distanceBetween(now, this.place) > 0;
    copyPoint(this.place, now);
    return moved;
  }
}
