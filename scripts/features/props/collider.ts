import { type CollisionComponent, type GraphNode, Mat4, Quat, Vec3 } from 'playcanvas';
import type { Ground, Solid } from '../../core/ground';
import { length2 } from '../../core/math/scalar';
import { point } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import { isRig, writeWorldPlace } from './render/placement';
import { ShapeSolid, type UnitShape } from './sim';

export const SOLID_SHAPES: Readonly<Record<string, UnitShape | undefined>> = {
  box: 'box',
  sphere: 'sphere',
  cylinder: 'cylinder',
  capsule: 'cylinder',
};

/** These lay a cylinder along X, Y and Z. */
const ONTO_AXIS = [new Quat().setFromEulerAngles(0, 0, 90), new Quat(), new Quat().setFromEulerAngles(90, 0, 0)];
const HALF = new Vec3(0.5, 0.5, 0.5);

const [half, offset, turn, shapeTurn] = [new Vec3(), new Vec3(), new Mat4(), new Mat4()];
const rotation = new Quat();
const now = point();

const isCarried = (node: GraphNode | null): boolean => node !== null && (isRig(node) || isCarried(node.parent));

/** A `collision` component as the solids that the player meets. */
export class Collider {
  private readonly place = point(Number.NaN);
  private readonly turn = new Mat4();
  private shape: UnitShape | undefined;
  private ground: Ground | undefined;
  private solid: ShapeSolid | undefined;
  private reach = 0;

  /** With `sized`, its lengths are metres whatever the entity's scale, as they are in the engine. */
  constructor(
    private readonly component: CollisionComponent,
    readonly sized: boolean,
  ) {}

  /** Looks at the entity again. */
  follow(stage: Stage): void {
    const { component, place } = this;
    const { entity } = component;
    // What the player carries would push them along for ever.
    const shape = isCarried(entity) ? undefined : SOLID_SHAPES[component.type];
    this.writeTurn();
    writeWorldPlace(entity, stage, now);
    entity.getRotation().transformVector(component.linearOffset, offset);
    now.x += offset.x;
    now.y += offset.y;
    now.z += offset.z;
    const stayed = now.x === place.x && now.y === place.y && now.z === place.z && turn.equals(this.turn);
    if (stayed && shape === this.shape && stage.ground === this.ground) return;
    Object.assign(place, now);
    this.turn.copy(turn);
    turn.getScale(half);
    this.reach = half.x + half.y + half.z;
    this.shape = shape;
    this.ground = stage.ground;
    this.solid = undefined;
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Solid) => void, exact = false): void {
    const { component, place, shape, ground } = this;
    if (!shape || !ground || !component.enabled || !component.entity.enabled) return;
    if (length2(place.x - x, place.z - z) > reach + this.reach) return;
    this.solid ??= new ShapeSolid(shape, { place, turn: this.turn.data }, ground);
    this.solid.visitSolids(x, z, reach, visit, exact);
  }

  /** Writes into `turn` what takes the unit shape to this one. */
  private writeTurn(): void {
    const { type, halfExtents, radius, height, axis, angularOffset, entity } = this.component;
    const sized = this.sized || radius !== 0.5 || height !== 2 || !halfExtents.equals(HALF);
    rotation.copy(angularOffset);
    if (type === 'box') half.copy(halfExtents);
    else if (type === 'sphere') half.set(radius, radius, radius);
    else {
      // With no size it fits `render`'s shape of the same name, and that cylinder is 1 m tall.
      half.set(radius, sized || type === 'capsule' ? height / 2 : 0.5, radius);
      rotation.mul(ONTO_AXIS[axis] ?? Quat.IDENTITY);
    }
    if (sized) turn.setTRS(Vec3.ZERO, entity.getRotation(), Vec3.ONE);
    else turn.copy(entity.getWorldTransform()).data.fill(0, 12, 15);
    turn.mul(shapeTurn.setTRS(Vec3.ZERO, rotation, half));
  }
}
