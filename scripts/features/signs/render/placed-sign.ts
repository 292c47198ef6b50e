import { type GraphNode, Vec3 } from 'playcanvas';
import type { Solid } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import { distanceBetween, type Vector } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { Anchor } from '../../props';
import { ShapeSolid } from '../../props/sim';
import type { SignSettings } from '../sign-attributes';
import type { Cell } from '../sim/atlas-cells';
import { boardMiddle, type Timber, timbersOf } from '../sim/carpentry';

/** Letters bear being stretched by this share. */
const STRETCH = 0.1;

const turned = new Vec3();

/** One sign at its place in the world. */
export class PlacedSign {
  readonly anchor: Anchor;
  readonly timbers: Timber[];
  /** The board's, in metres, with the entity's scale. */
  readonly size = { width: 1, height: 1 };
  prominence = 0;
  cell?: Cell;
  private solids?: ShapeSolid[];
  private aspect = Number.NaN;

  constructor(
    node: GraphNode,
    readonly settings: SignSettings,
    private readonly stage: Stage,
  ) {
    this.anchor = new Anchor(node, stage);
    this.timbers = timbersOf(settings);
    this.follow();
    this.takeReshaping();
  }

  /** Returns whether it has moved. */
  follow(): boolean {
    if (!this.anchor.follow()) return false;
    this.anchor.transform.getScale(turned);
    this.size.width = Math.max(1e-3, this.settings.width * turned.x);
    this.size.height = Math.max(1e-3, this.settings.height * turned.y);
    this.solids = undefined;
    return true;
  }

  /** Whether its proportions have changed since it last said so. Its face must then be set afresh. */
  takeReshaping(): boolean {
    const aspect = this.size.width / this.size.height;
    const turnedOver = aspect < 1 !== this.aspect < 1;
    if (!turnedOver && Math.abs(aspect / this.aspect - 1) < STRETCH) return false;
    this.aspect = aspect;
    return true;
  }

  measure(): void {
    const metres = distanceBetween(this.anchor.place, this.stage.view.eye);
    this.prominence = Math.max(this.size.width, this.size.height) / (metres + 0.5);
  }

  /** Writes a box of the sign's own frame as three rows, for sign-box.glsl. */
  writeBox(floats: Float32Array, at: number, middle: Vector, size: Vector): void {
    const { place, transform } = this.anchor;
    const { origin } = this.stage.view;
    transform.transformVector(turned.set(...middle), turned);
    for (let axis = 0; axis < 3; axis++)
      for (let lane = 0; lane < 3; lane++) floats[at + 4 * axis + lane] = transform.data[4 * axis + lane] * size[axis];
    floats[at + 3] = place.x - origin.x + turned.x;
    floats[at + 7] = place.y + turned.y;
    floats[at + 11] = place.z - origin.z + turned.z;
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Solid) => void, exact = false): void {
    const { place } = this.anchor;
    if (this.timbers.length === 0 || length2(place.x - x, place.z - z) > reach + this.size.width + this.size.height)
      return;
    this.solids ??= this.findSolids();
    for (const solid of this.solids) solid.visitSolids(x, z, reach, visit, exact);
  }

  private findSolids(): ShapeSolid[] {
    const { width, height, thickness } = this.settings;
    const posts = this.timbers.filter(({ middle, size }) => this.settings.mount === 'post' && middle[1] < size[1] / 2);
    const board = { middle: [0, boardMiddle(this.settings), 0], size: [width, height, thickness + 0.01] };
    const pose = { place: this.anchor.place, turn: this.anchor.transform.data };
    return [board, ...posts].map(({ middle, size }) => {
      const extent = { middle, half: size.map((length) => length / 2) };
      return new ShapeSolid('box', pose, this.stage.ground, extent);
    });
  }
}
