import { Vec3 } from 'playcanvas';
import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import type { Pointer } from '../../../engine/xr/tracking';
import { pointToWorld } from '../../player/sim';
import type { Panel } from './panel';

const worldMiddle = point();
const worldViewer = point();
const toSpot = new Vec3();

/** Stands a panel in the player's room, where they were looking. It goes along as they travel, but not with their head. */
export class StandingSign {
  private readonly middle = new Vec3();
  private readonly viewer = new Vec3();
  private readonly normal = new Vec3();
  private readonly right = new Vec3();
  private readonly down = new Vec3();

  constructor(
    private readonly stage: Stage,
    private readonly metresPerUnit: number,
  ) {}

  standAhead(metres: number, dropMetres: number): void {
    const { head, headTurnDegrees } = this.stage.tracking;
    const turn = headTurnDegrees * RADIANS_PER_DEGREE;
    this.viewer.set(head.position.x, head.position.y, head.position.z);
    this.middle.set(Math.sin(turn) * metres, -dropMetres, -Math.cos(turn) * metres).add(this.viewer);
    this.normal.sub2(this.viewer, this.middle).normalize();
    this.right.cross(Vec3.UP, this.normal).normalize();
    this.down.cross(this.right, this.normal);
  }

  /** Whether the player has turned their back on it or walked away, as they seem to after recentring. */
  get lost(): boolean {
    const { head, headTurnDegrees } = this.stage.tracking;
    const turn = headTurnDegrees * RADIANS_PER_DEGREE;
    const facing = Math.cos(turn) * this.normal.z - Math.sin(turn) * this.normal.x;
    return facing < 0.2 || toSpot.set(head.position.x, head.position.y, head.position.z).distance(this.viewer) > 0.9;
  }

  show(panel: Panel, opacity: number): void {
    const { room } = this.stage.view;
    pointToWorld(room, this.middle, worldMiddle);
    panel.place(worldMiddle, pointToWorld(room, this.viewer, worldViewer), Vec3.UP, this.metresPerUnit, opacity);
  }

  /** Whether a pointer's ray meets the panel's plane. `spot` gets the panel's x and y, and the ray's length as z. */
  meet({ origin, direction }: Pointer, spot: Point): boolean {
    const { middle, normal } = this;
    const closing = toSpot.set(direction.x, direction.y, direction.z).dot(normal);
    spot.z = -toSpot.set(origin.x, origin.y, origin.z).sub(middle).dot(normal) / closing;
    if (!(closing < 0 && spot.z > 0)) return false;
    toSpot.x += direction.x * spot.z;
    toSpot.y += direction.y * spot.z;
    toSpot.z += direction.z * spot.z;
    spot.x = toSpot.dot(this.right) / this.metresPerUnit;
    spot.y = toSpot.dot(this.down) / this.metresPerUnit;
    return true;
  }
}
